package org.equidyn.report.output;

import java.io.IOException;
import java.util.List;
import org.equidyn.core.Network;
import org.equidyn.enumerate.scan.ComponentRules;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.formats.jsonline.JsonLine;
import org.equidyn.report.text.RulesText;
import org.equidyn.report.text.Shares;

/** What is left of each open component, as JSON. */
public final class RulesJson {
    private RulesJson() {}

    /** Adds the member {@code rules}, for the classes that pass a scan. */
    public static void write(List<ComponentRules> rules, ScanResult result, JsonLine json) throws IOException {
        Network open = result.scan().space().network();
        json.array("rules");
        for (ComponentRules own : rules) {
            json.object()
                    .put("component", open.graph().component(own.component()).name());
            json.put("classes", own.classes()).put("exact", own.exact()).array("commonest");
            for (ComponentRules.Choice choice : own.commonest()) {
                json.object()
                        .put("lines", RulesText.lines(open, own.component(), choice))
                        .put("classes", choice.classes())
                        .put(
                                "share",
                                Shares.of(choice.classes(), result.passing().classes()))
                        .put("example", choice.example().index())
                        .end();
            }
            json.end().end();
        }
        json.end();
    }
}
