package org.equidyn.report;

import java.util.List;
import org.equidyn.core.Network;
import org.equidyn.enumerate.scan.Witness;
import org.equidyn.report.text.WitnessText;

/** The paths and states that show the verdicts in one class. */
final class WitnessSection {
    private WitnessSection() {}

    static void write(Page page, List<Witness> witnesses, Network network) {
        page.paragraph(
                witnesses.isEmpty()
                        ? "No verdict here has a witness."
                        : "These are in " + (network.isModel() ? "the model." : "the first class that passes."));
        for (Witness witness : witnesses) {
            page.out().element("h3", WitnessText.heading(witness));
            page.table("witness", 2, "step", "change");
            WitnessText.rows(witness, network.graph()).forEach(row -> page.row(row, List.of()));
            page.endTable();
        }
    }
}
