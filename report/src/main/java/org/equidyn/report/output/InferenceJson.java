package org.equidyn.report.output;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.infer.EdgeStatus;
import org.equidyn.infer.Inference;
import org.equidyn.infer.InferenceResult;
import org.equidyn.infer.InferredModel;
import org.equidyn.report.text.InferenceText;

/** An inference's result as JSON. */
public final class InferenceJson {
    private InferenceJson() {}

    /** Adds the result's members to an object. */
    public static void write(InferenceResult result, JsonLine json) throws IOException {
        Inference inference = result.inference();
        Network network = inference.space().network();
        json.put("consistent", result.consistent());
        json.put("complete", result.ending() == InferenceResult.Ending.DONE);
        ScanJson.update(inference.scheme(), json);
        if (result.consistent().equals(Optional.of(false))) {
            json.put(
                    "contradiction",
                    result.contradiction().stream().map(Property::name).toList());
        }
        List<String> warnings = inference.properties().stream()
                .flatMap(property -> property.warnings().stream())
                .toList();
        if (!warnings.isEmpty()) {
            json.put("warnings", warnings);
        }
        if (result.models().isEmpty()) {
            return;
        }
        forced(result, json);
        json.put("allModels", result.hasAllModels()).array("models");
        for (InferredModel found : result.models()) {
            json.object()
                    .put("rules", InferenceText.rules(found.model(), network))
                    .array("edges");
            RegulatoryGraph minimal = found.model().minimize().graph();
            Thresholds thresholds = Thresholds.known(minimal);
            for (Regulation edge : minimal.regulations()) {
                ScanJson.edge(edge, thresholds, json).end();
            }
            json.end().end();
        }
        json.end();
        ScanJson.witnesses(result.models().get(0).witnesses(), network.graph(), json);
    }

    private static void forced(InferenceResult result, JsonLine json) throws IOException {
        if (result.inference().asks(Inference.Extra.EDGES)) {
            json.array("edges");
            for (Map.Entry<Regulation, EdgeStatus> entry : result.edges().entrySet()) {
                ScanJson.edge(
                        entry.getKey(), result.inference().space().network().thresholds(), json);
                json.put("status", entry.getValue().toString()).end();
            }
            json.end();
        }
        if (result.fewestEdges().isPresent()) {
            InferenceResult.FewestEdges fewest = result.fewestEdges().get();
            json.object("fewestEdges")
                    .put("edges", fewest.edges())
                    .put("lower", fewest.lower())
                    .end();
        }
        if (result.inference().asks(Inference.Extra.FORCED_LEVELS)) {
            json.put("allForcedLevels", result.hasAllForcedLevels()).array("forcedLevels");
            for (InferenceResult.ForcedLevel level : result.forcedLevels()) {
                json.object().put("property", level.property().name()).put("step", level.step());
                json.put("component", level.component())
                        .put("level", level.level())
                        .end();
            }
            json.end();
        }
    }
}
