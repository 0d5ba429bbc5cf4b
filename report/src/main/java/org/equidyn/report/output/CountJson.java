package org.equidyn.report.output;

import java.io.IOException;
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
        json.key("graphs").count(thresholds.graphs());
        json.key("factor");
        if (count.factor().isPresent()) {
            Factor factor = count.factor().get();
            json.object().key("exact").value(factor.isExact());
            json.key("value").value(factor.isExact() ? factor.low() : Double.NaN);
            json.key("log10")
                    .array()
                    .value(factor.log10Low())
                    .value(factor.log10High())
                    .end()
                    .end();
        } else {
            json.raw("null");
        }
        json.key("components").array();
        for (ComponentCount row : count.components()) {
            json.object().key("name").value(row.name()).key("contexts").count(row.contexts());
            amounts(row.parametrizations(), row.classes(), json);
            json.key("method").value(row.method().toString());
            if (row.note().isPresent()) {
                json.key("note").value(row.note().get());
            }
            if (row.isEmpty()) {
                json.key("conflict").strings(row.conflict());
            }
            json.end();
        }
        json.end();
    }

    static void amounts(Amount parametrizations, Amount classes, JsonLine json) throws IOException {
        json.key("exact").value(parametrizations.isExact() && classes.isExact());
        json.key("parametrizations").count(parametrizations.value().orElse(null));
        json.key("classes").count(classes.value().orElse(null));
        json.key("log10").object();
        bounds(parametrizations, json.key("parametrizations"));
        bounds(classes, json.key("classes"));
        json.end();
    }

    private static void bounds(Amount amount, JsonLine json) throws IOException {
        json.array().value(amount.log10Low()).value(amount.log10High()).end();
    }
}
