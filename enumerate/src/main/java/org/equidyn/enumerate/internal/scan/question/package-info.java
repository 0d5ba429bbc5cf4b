/** The fixed points by which the symbolic engine decides each kind of property. */
@NullMarked
package org.equidyn.enumerate.internal.scan.question;

import org.jspecify.annotations.NullMarked;
