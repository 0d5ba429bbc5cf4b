/**
 * Parameter scans that check each dynamics once. A {@link org.equidyn.enumerate.scan.Scan} checks {@link
 * org.equidyn.enumerate.scan.Property properties}, many classes at a time; a {@link org.equidyn.enumerate.scan.Survey}
 * runs a function of your own on one representative of each class.
 */
@NullMarked
package org.equidyn.enumerate.scan;

import org.jspecify.annotations.NullMarked;
