package org.equidyn.report.output;

import java.io.IOException;
import org.equidyn.enumerate.run.Range;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.jobs.Job;
import org.equidyn.jobs.Shard;
import org.equidyn.jobs.ShardRecord;

/** The member that ends a shard's result in JSON. {@link ShardRecord#findIn} needs its record to come last. */
final class ShardJson {
    private ShardJson() {}

    /** Adds it to an object. */
    static void write(ShardRecord record, Job job, JsonLine json) throws IOException {
        Shard shard = record.shard();
        Range own = shard.cut(record.positions());
        json.object("shard").put("index", shard.index()).put("of", shard.of());
        json.put("from", own.from()).put("to", own.to());
        json.put("job", job.id()).put("record", record.packed()).end();
    }
}
