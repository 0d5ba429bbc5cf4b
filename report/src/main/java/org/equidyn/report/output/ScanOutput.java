package org.equidyn.report.output;

import java.io.IOException;
import java.io.StringWriter;
import java.util.Optional;
import java.util.function.Consumer;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.jobs.ScanJob;
import org.equidyn.jobs.ShardRecord;
import org.equidyn.report.text.Explanations;
import org.equidyn.report.text.ScanText;

/** What {@code scan} prints of a result: the whole scan's, or a shard's. */
public final class ScanOutput {
    private ScanOutput() {}

    /** The text or the JSON of a result, which is a shard's if there is a record. */
    public static String of(
            ScanJob job, String result, Optional<ShardRecord> record, boolean json, Consumer<String> notes)
            throws IOException {
        ScanResult found = job.scan().parseResult(result);
        Explanations explanations =
                record.isEmpty() ? Explanations.of(found, 0, job.execution(), notes) : Explanations.NONE;
        if (!json) {
            return record.isEmpty()
                    ? ScanText.of(found, explanations)
                    : "Shard " + record.get().shard() + ", a part of the scan:\n" + ScanText.of(found, explanations)
                            + "\n" + record.get().packed() + "\n";
        }
        StringWriter out = new StringWriter();
        JsonLine.write(out, line -> {
            ScanJson.write(found, explanations, line);
            if (record.isPresent()) {
                ShardJson.write(record.get(), job, line);
            }
        });
        return out.toString();
    }
}
