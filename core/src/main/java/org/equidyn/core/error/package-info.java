/** The two ways in which equidyn refuses work. */
@NullMarked
package org.equidyn.core.error;

import org.jspecify.annotations.NullMarked;
