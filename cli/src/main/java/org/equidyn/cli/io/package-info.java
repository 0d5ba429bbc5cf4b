/** What every command reads and prints: the standard streams, shared options, model files and progress. */
@NullMarked
package org.equidyn.cli.io;

import org.jspecify.annotations.NullMarked;
