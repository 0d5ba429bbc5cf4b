/** Reads SMBioNet's networks with multiplexes. */
@NullMarked
package org.equidyn.formats.smbionet;

import org.jspecify.annotations.NullMarked;
