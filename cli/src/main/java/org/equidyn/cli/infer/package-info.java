/** The command that searches for models with the solver. */
@NullMarked
package org.equidyn.cli.infer;

import org.jspecify.annotations.NullMarked;
