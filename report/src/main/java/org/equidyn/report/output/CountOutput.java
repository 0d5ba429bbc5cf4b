package org.equidyn.report.output;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.Optional;
import org.equidyn.core.Component;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.NetworkWalk;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.CountEstimate;
import org.equidyn.enumerate.count.Method;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.jobs.ShardRecord;
import org.equidyn.jobs.WalkJob;
import org.equidyn.report.text.CountText;
import org.equidyn.report.text.Words;

/** What {@code count} prints: a whole count, or a shard's part of a walk. */
public final class CountOutput {
    private CountOutput() {}

    /** Prints a whole count. */
    public static void write(Space space, Count count, Optional<CountEstimate> estimate, boolean json, Writer out)
            throws IOException {
        Thresholds thresholds = space.network().thresholds();
        if (json) {
            JsonLine.write(out, line -> {
                CountJson.write(count, thresholds, line);
                if (estimate.isPresent()) {
                    EstimateOutput.write(estimate.get(), line);
                }
            });
        } else {
            out.write(CountText.of(count, thresholds));
            out.write(estimate.map(EstimateOutput::text)
                    .orElse(count.isExact() || !thresholds.areKnown() ? "" : EstimateOutput.HINT));
        }
    }

    /** Prints a walk's result, which is a shard's if there is a record. */
    public static void write(WalkJob job, String result, Optional<ShardRecord> record, boolean json, Writer out)
            throws IOException {
        if (record.isEmpty()) {
            write(job.space(), job.count(result), Optional.empty(), json, out);
        } else if (json) {
            JsonLine.write(out, line -> writeJson(job, record.get(), line));
        } else {
            NetworkWalk.Result found = job.found(result);
            out.write("Shard " + record.get().shard() + ", a part of the count:\n");
            out.write(Words.count(found.parametrizations(), "parametrization") + " in "
                    + Words.count(found.classes(), "class") + ".\n\n");
            out.write(record.get().packed() + "\n");
        }
    }

    /** A shard is no product of the components' spaces, so their rows have no counts. */
    private static void writeJson(WalkJob job, ShardRecord record, JsonLine json) throws IOException {
        NetworkWalk.Result found = job.found(record.result());
        CountJson.amounts(Amount.of(found.parametrizations()), Amount.of(found.classes()), json);
        json.put("graphs", job.space().network().thresholds().graphs());
        json.put("factor", null).array("components");
        RegulatoryGraph graph = job.space().network().graph();
        for (int index = 0; index < graph.size(); index++) {
            Component component = graph.component(index);
            BigInteger contexts =
                    component.input() ? BigInteger.ZERO : graph.contexts(index).count();
            json.object().put("name", component.name()).put("contexts", contexts);
            json.put("parametrizations", null).put("classes", null);
            json.put("method", Method.WALK_NETWORK.toString()).end();
        }
        ShardJson.write(record, job, json.end());
    }
}
