/** The JSON model. */
@NullMarked
package org.equidyn.formats.json;

import org.jspecify.annotations.NullMarked;
