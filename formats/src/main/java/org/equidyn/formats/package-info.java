/** Reads and writes model files. Start at {@link org.equidyn.formats.NetworkFile}. */
@NullMarked
package org.equidyn.formats;

import org.jspecify.annotations.NullMarked;
