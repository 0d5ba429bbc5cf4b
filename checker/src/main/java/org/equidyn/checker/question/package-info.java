/** The fixed points by which the symbolic engine decides each kind of property. */
@NullMarked
package org.equidyn.checker.question;

import org.jspecify.annotations.NullMarked;
