/** How names are spelled in files and messages. */
@NullMarked
package org.equidyn.core.names;

import org.jspecify.annotations.NullMarked;
