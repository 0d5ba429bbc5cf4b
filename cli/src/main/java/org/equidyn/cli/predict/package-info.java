/** The commands that put the passing classes to work. */
@NullMarked
package org.equidyn.cli.predict;

import org.jspecify.annotations.NullMarked;
