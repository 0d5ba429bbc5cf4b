package org.equidyn.report.output;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.equidyn.core.Network;
import org.equidyn.core.Regulation;
import org.equidyn.core.RegulatoryGraph;
import org.equidyn.core.Thresholds;
import org.equidyn.core.UpdateScheme;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.export.Columns;
import org.equidyn.enumerate.scan.ClassEstimate;
import org.equidyn.enumerate.scan.Estimate;
import org.equidyn.enumerate.scan.ParameterResult;
import org.equidyn.enumerate.scan.Property;
import org.equidyn.enumerate.scan.PropertyResult;
import org.equidyn.enumerate.scan.Scan;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.ThresholdOrder;
import org.equidyn.enumerate.scan.ThresholdResult;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.Explanations;
import org.equidyn.report.text.ScanText;
import org.equidyn.report.text.Shares;
import org.jspecify.annotations.Nullable;

/** A scan's result as JSON. */
public final class ScanJson {
    private ScanJson() {}

    /** Adds the result's members to an object. */
    public static void write(ScanResult result, Explanations explanations, JsonLine json) throws IOException {
        Scan scan = result.scan();
        boolean exact = !scan.isSample() || scan.positions().isEmpty();
        head(scan, exact ? result.passing() : null, json);
        if (!exact) {
            sample(result, json.key("sample"));
        }
        json.key("properties").array();
        for (PropertyResult row : result.properties()) {
            property(
                    scan,
                    row,
                    ScanText.isOfModel(result),
                    explanations.numbers().get(row.property()),
                    json);
        }
        json.end();
        json.key("removedLast").value(result.removedLast().map(Property::name).orElse(null));
        if (!explanations.contradiction().isEmpty()) {
            json.key("contradiction")
                    .strings(explanations.contradiction().stream()
                            .map(Property::name)
                            .toList());
        }
        if (scan.tallied().isPresent()) {
            json.key("tally").array();
            for (Map.Entry<BigInteger, Weight> row : result.tally().entrySet()) {
                amounts(scan, row.getValue(), json.object().key("value").count(row.getKey()))
                        .end();
            }
            json.end();
        }
        witnesses(scan, explanations, json);
        parameters(result, json.key("parameters"));
        Thresholds thresholds = scan.space().network().thresholds();
        json.key("edges").array();
        for (Map.Entry<Regulation, BigInteger> entry : result.edges().entrySet()) {
            Regulation edge = entry.getKey();
            json.object().key("source").value(edge.source()).key("target").value(edge.target());
            json.key("threshold")
                    .raw(thresholds.possible(edge).size() > 1 ? "null" : Integer.toString(edge.threshold()));
            json.key("classes").count(entry.getValue());
            json.key("share")
                    .value(Shares.of(entry.getValue(), result.passing().classes()))
                    .end();
        }
        json.end();
        thresholds(result, json);
    }

    /** Adds the members for the first class that passes. How many pass is not known. */
    public static void writeFirst(Scan scan, DynamicsClass found, Explanations explanations, JsonLine json)
            throws IOException {
        head(scan, null, json);
        json.key("first")
                .object()
                .key("class")
                .count(found.isNumbered() ? found.index() : null)
                .key("size")
                .count(found.size().signum() < 0 ? null : found.size());
        Network network = scan.space().network();
        if (!network.thresholds().areKnown()) {
            json.key("thresholds").object();
            int[] chosen = found.thresholds();
            for (int edge = 0; edge < chosen.length; edge++) {
                json.key(Columns.name(network.thresholds().unknown().get(edge))).value(chosen[edge]);
            }
            json.end();
        }
        json.key("parameters").object();
        for (int component : Columns.of(network).components()) {
            json.key(network.graph().component(component).name()).value(found.parameters(component));
        }
        json.end().end();
        witnesses(scan, explanations, json);
    }

    private static void witnesses(Scan scan, Explanations explanations, JsonLine json) throws IOException {
        if (explanations.witnesses().isPresent()) {
            witnesses(explanations.witnesses().get(), scan.space().network().graph(), json);
        }
    }

    private static void head(Scan scan, @Nullable Weight passing, JsonLine json) throws IOException {
        json.key("exact").value(passing != null);
        amounts(scan, scan.isCounted() ? scan.total() : null, json);
        if (!scan.space().network().thresholds().areKnown()) {
            json.key("graphs").count(scan.space().network().thresholds().graphs());
        }
        amounts(scan, passing, json.key("passing").object()).end();
        json.key("update").value(scan.scheme() == UpdateScheme.SYNCHRONOUS ? "sync" : "async");
    }

    private static JsonLine amounts(Scan scan, @Nullable Weight weight, JsonLine json) throws IOException {
        json.key("parametrizations")
                .count(weight == null || !scan.countsParametrizations() ? null : weight.parametrizations());
        return json.key("classes").count(weight == null ? null : weight.classes());
    }

    private static void sample(ScanResult result, JsonLine json) throws IOException {
        Scan scan = result.scan();
        Estimate estimate = result.estimate().orElseThrow();
        json.object().key("draws").count(result.range().size());
        json.key("seed").value(String.valueOf(result.scan().seed().orElseThrow()));
        amounts(scan, result.passing(), json.key("passing").object()).end();
        json.key("share").value(estimate.share()).key("confidence").value(0.95);
        json.key("interval")
                .array()
                .value(estimate.low())
                .value(estimate.high())
                .end();
        Optional<ClassEstimate> classes = result.estimatedClasses();
        json.key("estimatedClasses").count(classes.map(ClassEstimate::classes).orElse(null));
        json.key("classesInterval").array();
        json.count(classes.map(ClassEstimate::low).orElse(null));
        json.count(classes.map(ClassEstimate::high).orElse(null));
        json.end().end();
    }

    private static void property(
            Scan scan, PropertyResult row, boolean ofModel, @Nullable BigInteger number, JsonLine json)
            throws IOException {
        json.object()
                .key("name")
                .value(row.property().name())
                .key("line")
                .value(row.property().toString());
        json.key("constraint").value(row.constraint());
        List<String> warnings = row.property().warnings();
        if (!warnings.isEmpty()) {
            json.key("warnings").strings(warnings);
        }
        amounts(scan, row.remaining(), json.key("remaining").object()).end();
        if (row.alone().isPresent()) {
            amounts(scan, row.alone().get(), json.key("alone").object()).end();
        } else {
            json.key("alone").raw("null");
        }
        if (ofModel) {
            json.key("holds").raw(ScanText.holds(row).map(String::valueOf).orElse("null"));
        }
        if (number != null) {
            json.key("found").count(number);
        }
        json.end();
    }

    private static void parameters(ScanResult result, JsonLine json) throws IOException {
        Thresholds thresholds = result.scan().space().network().thresholds();
        RegulatoryGraph graph = thresholds.graph();
        BigInteger passing = result.passing().parametrizations();
        json.array();
        for (ParameterResult parameter : result.parameters()) {
            json.object().key("name").value(Columns.name(thresholds, parameter.component(), parameter.context()));
            json.key("component").value(graph.component(parameter.component()).name());
            json.key("context").value(parameter.context());
            json.key("fixed").value(parameter.isFixed() && !result.scan().isSample());
            json.key("possible").value(parameter.possible().toArray());
            json.key("remaining").array();
            for (int level : parameter.remaining().toArray()) {
                BigInteger count = parameter.parametrizations().get(level);
                json.object().key("level").value(level).key("parametrizations").count(count);
                json.key("share").value(Shares.of(count, passing)).end();
            }
            json.end().end();
        }
        json.end();
    }

    /** Adds {@code thresholds} and {@code orders} to an object, if some threshold is unknown. */
    private static void thresholds(ScanResult result, JsonLine json) throws IOException {
        if (result.thresholds().isEmpty()) {
            return;
        }
        json.key("thresholds").array();
        for (ThresholdResult edge : result.thresholds()) {
            json.object()
                    .key("source")
                    .value(edge.edge().source())
                    .key("target")
                    .value(edge.edge().target());
            json.key("possible")
                    .value(edge.parametrizations().keySet().stream()
                            .mapToInt(threshold -> threshold)
                            .toArray());
            json.key("remaining").array();
            for (int threshold : edge.remaining().toArray()) {
                BigInteger count =
                        Objects.requireNonNull(edge.parametrizations().get(threshold));
                json.object()
                        .key("threshold")
                        .value(threshold)
                        .key("parametrizations")
                        .count(count);
                json.key("share")
                        .value(Shares.of(count, result.passing().parametrizations()))
                        .end();
            }
            json.end().end();
        }
        json.end().key("orders").array();
        for (ThresholdOrder order : result.scan().isSample() ? List.<ThresholdOrder>of() : result.orders()) {
            json.object()
                    .key("source")
                    .value(order.first().source())
                    .key("first")
                    .value(order.first().target());
            json.key("relation")
                    .value(order.relation().symbol())
                    .key("second")
                    .value(order.second().target())
                    .end();
        }
        json.end();
    }

    private static void witnesses(List<Witness> witnesses, RegulatoryGraph graph, JsonLine json) throws IOException {
        json.key("witnesses").array();
        for (Witness witness : witnesses) {
            json.object()
                    .key("property")
                    .value(witness.property().name())
                    .key("holds")
                    .value(witness.holds());
            json.key("steps").value(witness.path().size() - 1L).key("path").array();
            for (List<Integer> state : witness.path()) {
                json.object();
                for (int v = 0; v < state.size(); v++) {
                    json.key(graph.component(v).name()).value(state.get(v).longValue());
                }
                json.end();
            }
            json.end()
                    .key("loop")
                    .raw(witness.loop().isPresent() ? "" + witness.loop().getAsInt() : "null");
            json.key("shortest").value(witness.shortest()).end();
        }
        json.end();
    }
}
