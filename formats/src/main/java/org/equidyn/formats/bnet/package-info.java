/** BoolNet's text format. */
@NullMarked
package org.equidyn.formats.bnet;

import org.jspecify.annotations.NullMarked;
