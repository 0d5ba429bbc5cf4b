/** What the XML formats share: a tree read with StAX and written back, neither by recursion. */
@NullMarked
package org.equidyn.formats.xml;

import org.jspecify.annotations.NullMarked;
