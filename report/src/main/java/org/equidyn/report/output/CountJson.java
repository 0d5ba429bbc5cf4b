package org.equidyn.report.output;

import java.io.IOException;
import java.util.List;
import org.equidyn.core.Thresholds;
import org.equidyn.enumerate.count.Amount;
import org.equidyn.enumerate.count.ComponentCount;
import org.equidyn.enumerate.count.Count;
import org.equidyn.enumerate.count.Factor;
import org.equidyn.formats.jsonline.JsonLine;

/** A count as JSON. */
final class CountJson {
    private CountJson() {}

    /** Adds the count's members to an object. */
    static void write(Count count, Thresholds thresholds, JsonLine json) throws IOException {
        amounts(count.parametrizations(), count.classes(), json);
        json.put("graphs", thresholds.graphs());

        if (count.factor().isPresent()) {
            Factor factor = count.factor().get();
            json.object("factor").put("exact", factor.isExact()).put("value", factor.isExact() ? factor.low() : null);
            json.put("log10", List.of(factor.log10Low(), factor.log10High())).end();
        } else {
            json.put("factor", null);
        }
        json.array("components");
        for (ComponentCount row : count.components()) {
            json.object().put("name", row.name()).put("contexts", row.contexts());
            amounts(row.parametrizations(), row.classes(), json);
            json.put("method", row.method().toString());
            if (row.note().isPresent()) {
                json.put("note", row.note());
            }
            if (row.isEmpty()) {
                json.put("conflict", row.conflict());
            }
            json.end();
        }
        json.end();
    }

    static void amounts(Amount parametrizations, Amount classes, JsonLine json) throws IOException {
        json.put("exact", parametrizations.isExact() && classes.isExact());
        json.put("parametrizations", parametrizations.value()).put("classes", classes.value());
        json.object("log10")
                .put("parametrizations", List.of(parametrizations.log10Low(), parametrizations.log10High()));
        json.put("classes", List.of(classes.log10Low(), classes.log10High())).end();
    }
}
