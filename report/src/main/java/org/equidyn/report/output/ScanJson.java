package org.equidyn.report.output;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.equidyn.core.LevelSet;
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
            sample(result, json);
        }
        json.array("properties");
        for (PropertyResult row : result.properties()) {
            property(result, row, explanations, json);
        }
        json.end();
        json.put("removedLast", result.removedLast().map(Property::name));
        List<Property> contradiction = explanations.contradiction();
        if (!contradiction.isEmpty()) {
            json.put("contradiction", contradiction.stream().map(Property::name).toList());
        }
        if (scan.tallied().isPresent()) {
            json.array("tally");
            for (Map.Entry<BigInteger, Weight> row : result.tally().entrySet()) {
                json.object().put("value", row.getKey());
                amounts(scan, row.getValue(), json).end();
            }
            json.end();
        }
        witnesses(scan, explanations, json);
        parameters(result, json);
        Thresholds thresholds = scan.space().network().thresholds();
        BigInteger passing = result.passing().classes();
        json.array("edges");
        for (Map.Entry<Regulation, BigInteger> entry : result.edges().entrySet()) {
            edge(entry.getKey(), thresholds, json)
                    .put("classes", entry.getValue())
                    .put("share", Shares.of(entry.getValue(), passing))
                    .end();
        }
        json.end();
        thresholds(result, json);
    }

    /** Adds the members for the first class that passes. How many pass is not known. */
    public static void writeFirst(Scan scan, DynamicsClass found, Explanations explanations, JsonLine json)
            throws IOException {
        head(scan, null, json);
        json.object("first").put("class", found.isNumbered() ? found.index() : null);
        json.put("size", found.size().signum() < 0 ? null : found.size());
        Network network = scan.space().network();
        if (!network.thresholds().areKnown()) {
            json.object("thresholds");
            int[] chosen = found.thresholds();
            for (int edge = 0; edge < chosen.length; edge++) {
                json.put(Columns.name(network.thresholds().unknown().get(edge)), chosen[edge]);
            }
            json.end();
        }
        json.object("parameters");
        for (int component : Columns.of(network).components()) {
            json.put(network.graph().component(component).name(), found.parameters(component));
        }
        json.end().end();
        witnesses(scan, explanations, json);
    }

    private static void head(Scan scan, @Nullable Weight passing, JsonLine json) throws IOException {
        json.put("exact", passing != null);
        amounts(scan, scan.isCounted() ? scan.total() : null, json);
        if (!scan.space().network().thresholds().areKnown()) {
            json.put("graphs", scan.space().network().thresholds().graphs());
        }
        amounts(scan, passing, json.object("passing")).end();
        update(scan.scheme(), json);
    }

    static void update(UpdateScheme scheme, JsonLine json) throws IOException {
        json.put("update", scheme == UpdateScheme.SYNCHRONOUS ? "sync" : "async");
    }

    /** Opens the object of an edge. */
    static JsonLine edge(Regulation edge, Thresholds thresholds, JsonLine json) throws IOException {
        json.object().put("source", edge.source()).put("target", edge.target());
        return json.put("threshold", thresholds.possible(edge).size() > 1 ? null : edge.threshold());
    }

    private static JsonLine amounts(Scan scan, @Nullable Weight weight, JsonLine json) throws IOException {
        json.put(
                "parametrizations",
                weight == null || !scan.countsParametrizations() ? null : weight.parametrizations());
        return json.put("classes", weight == null ? null : weight.classes());
    }

    private static void sample(ScanResult result, JsonLine json) throws IOException {
        Scan scan = result.scan();
        Estimate estimate = result.estimate().orElseThrow();
        json.object("sample").put("draws", result.range().size());
        json.put("seed", String.valueOf(scan.seed().orElseThrow()));
        amounts(scan, result.passing(), json.object("passing")).end();
        json.put("share", estimate.share()).put("confidence", 0.95);
        json.put("interval", List.of(estimate.low(), estimate.high()));
        Optional<ClassEstimate> classes = result.estimatedClasses();
        json.put("estimatedClasses", classes.map(ClassEstimate::classes));
        json.put("classesInterval", List.of(classes.map(ClassEstimate::low), classes.map(ClassEstimate::high)))
                .end();
    }

    private static void property(ScanResult result, PropertyResult row, Explanations explanations, JsonLine json)
            throws IOException {
        Scan scan = result.scan();
        Property property = row.property();
        json.object().put("name", property.name()).put("line", property.toString());
        json.put("constraint", row.constraint());
        List<String> warnings = property.warnings();
        if (!warnings.isEmpty()) {
            json.put("warnings", warnings);
        }
        amounts(scan, row.remaining(), json.object("remaining")).end();
        if (row.alone().isPresent()) {
            amounts(scan, row.alone().get(), json.object("alone")).end();
        } else {
            json.put("alone", null);
        }
        if (ScanText.isOfModel(result)) {
            json.put("holds", ScanText.holds(row));
        }
        if (explanations.numbers().containsKey(property)) {
            json.put("found", explanations.numbers().get(property));
        }
        json.end();
    }

    private static void parameters(ScanResult result, JsonLine json) throws IOException {
        Thresholds thresholds = result.scan().space().network().thresholds();
        RegulatoryGraph graph = thresholds.graph();
        json.array("parameters");
        for (ParameterResult parameter : result.parameters()) {
            json.object().put("name", Columns.name(thresholds, parameter.component(), parameter.context()));
            json.put("component", graph.component(parameter.component()).name());
            json.put("context", parameter.context());
            json.put("fixed", parameter.isFixed() && !result.scan().isSample());
            json.put("possible", parameter.possible().toArray());
            remaining("level", parameter.remaining(), parameter.parametrizations()::get, result, json)
                    .end();
        }
        json.end();
    }

    /** Adds the levels or thresholds that remain, each with the passing parametrizations that have it. */
    private static JsonLine remaining(
            String noun, LevelSet values, IntFunction<@Nullable BigInteger> having, ScanResult result, JsonLine json)
            throws IOException {
        json.array("remaining");
        for (int value : values.toArray()) {
            BigInteger count = Objects.requireNonNull(having.apply(value));
            json.object().put(noun, value).put("parametrizations", count);
            json.put("share", Shares.of(count, result.passing().parametrizations()))
                    .end();
        }
        return json.end();
    }

    /** Adds {@code thresholds} and {@code orders} to an object, if some threshold is unknown. */
    private static void thresholds(ScanResult result, JsonLine json) throws IOException {
        if (result.thresholds().isEmpty()) {
            return;
        }
        json.array("thresholds");
        for (ThresholdResult edge : result.thresholds()) {
            json.object().put("source", edge.edge().source());
            json.put("target", edge.edge().target());
            Map<Integer, BigInteger> having = edge.parametrizations();
            json.put("possible", having.keySet());
            remaining("threshold", edge.remaining(), having::get, result, json).end();
        }
        json.end().array("orders");
        for (ThresholdOrder order : result.scan().isSample() ? List.<ThresholdOrder>of() : result.orders()) {
            Regulation first = order.first();
            json.object().put("source", first.source()).put("first", first.target());
            json.put("relation", order.relation().symbol());
            json.put("second", order.second().target()).end();
        }
        json.end();
    }

    private static void witnesses(Scan scan, Explanations explanations, JsonLine json) throws IOException {
        if (explanations.witnesses().isPresent()) {
            witnesses(explanations.witnesses().get(), scan.space().network().graph(), json);
        }
    }

    static void witnesses(List<Witness> witnesses, RegulatoryGraph graph, JsonLine json) throws IOException {
        json.array("witnesses");
        for (Witness witness : witnesses) {
            json.object().put("property", witness.property().name()).put("holds", witness.holds());
            json.put("steps", witness.path().size() - 1).array("path");
            for (List<Integer> state : witness.path()) {
                json.object();
                for (int v = 0; v < state.size(); v++) {
                    json.put(graph.component(v).name(), state.get(v));
                }
                json.end();
            }
            json.end().put("loop", witness.loop().isPresent() ? witness.loop().getAsInt() : null);
            json.put("shortest", witness.shortest()).end();
        }
        json.end();
    }
}
