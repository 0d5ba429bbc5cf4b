/** What a property asks of a transition system, and its text. */
@NullMarked
package org.equidyn.enumerate.internal.scan.query;

import org.jspecify.annotations.NullMarked;
