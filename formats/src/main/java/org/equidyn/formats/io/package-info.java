/** What all readers and writers share: decoding, places in messages, and the checks on a declared graph. */
@NullMarked
package org.equidyn.formats.io;

import org.jspecify.annotations.NullMarked;
