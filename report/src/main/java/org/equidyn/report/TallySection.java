package org.equidyn.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.enumerate.scan.Weight;
import org.equidyn.report.text.Numbers;
import org.equidyn.report.text.ScanText;
import org.equidyn.report.text.Shares;

/** How many of the passing classes have each number of stable states or attractors. */
final class TallySection {
    private static final int MAX_BARS = 40;
    private static final int MAX_ROWS = 500;

    private TallySection() {}

    static void write(Page page, ScanResult result) {
        String what = ScanText.tallied(result.scan());
        Weight passing = result.passing();
        boolean sampled = result.scan().isSample();
        List<Map.Entry<BigInteger, Weight>> rows = List.copyOf(result.tally().entrySet());
        if (rows.isEmpty()) {
            page.paragraph("Nothing passes, so nothing is tallied.");
            return;
        }
        List<ShareChart.Column> columns = new ArrayList<>();
        for (int bar = 0; bar < Math.min(MAX_BARS, rows.size()); bar++) {
            boolean rest = bar == MAX_BARS - 1 && rows.size() > MAX_BARS;
            Weight weight = rows.subList(bar, rest ? rows.size() : bar + 1).stream()
                    .map(Map.Entry::getValue)
                    .reduce(Weight.ZERO, Weight::plus);
            columns.add(new ShareChart.Column(
                    Numbers.readable(rows.get(bar).getKey()) + (rest ? " or more" : ""),
                    Shares.of(weight.classes(), passing.classes()),
                    sampled ? 0 : Shares.of(weight.parametrizations(), passing.parametrizations())));
        }
        page.figure(
                "tally",
                ShareChart.of("The number of " + what, "number of " + what, columns, sampled),
                "The passing " + (sampled ? "draws" : "classes") + ", by their number of " + what
                        + ". Only numbers that occur are shown.");
        page.table("tally", 0, what, sampled ? "draws" : "classes", "parametrizations");
        rows.stream()
                .limit(MAX_ROWS)
                .forEach(row -> page.numbers(
                        Numbers.readable(row.getKey()),
                        Numbers.readable(row.getValue().classes()),
                        Numbers.readable(row.getValue().parametrizations())));
        page.endTable();
        if (rows.size() > MAX_ROWS) {
            page.notice("Only the first " + MAX_ROWS + " numbers are listed; equidyn scan --json has all.");
        }
    }
}
