/** equidyn's own text format. */
@NullMarked
package org.equidyn.formats.regnet;

import org.jspecify.annotations.NullMarked;
