/** JSON values on one line, for the JSON model and the commands' results. */
@NullMarked
package org.equidyn.formats.jsonline;

import org.jspecify.annotations.NullMarked;
