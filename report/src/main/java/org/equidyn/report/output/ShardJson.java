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
        json.key("shard").object().key("index").value(shard.index()).key("of").value(shard.of());
        json.key("from").count(own.from()).key("to").count(own.to());
        json.key("job").value(job.id()).key("record").value(record.packed()).end();
    }
}
