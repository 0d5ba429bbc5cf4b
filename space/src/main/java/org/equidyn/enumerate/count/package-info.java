/** The results of counting a space: exact where possible, proven bounds elsewhere. */
@NullMarked
package org.equidyn.enumerate.count;

import org.jspecify.annotations.NullMarked;
