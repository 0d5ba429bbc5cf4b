/** What a count or a scan prints, whole or as a shard, as text or as JSON, whichever front end ran it. */
@NullMarked
package org.equidyn.report.output;

import org.jspecify.annotations.NullMarked;
