/** What every command reads and writes: the standard streams, model files, whole-or-nothing output and progress. */
@NullMarked
package org.equidyn.cli.io;

import org.jspecify.annotations.NullMarked;
