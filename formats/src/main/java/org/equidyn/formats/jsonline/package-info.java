/** The one way in which equidyn writes JSON values: on a line, with a blank after each comma and colon. */
@NullMarked
package org.equidyn.formats.jsonline;

import org.jspecify.annotations.NullMarked;
