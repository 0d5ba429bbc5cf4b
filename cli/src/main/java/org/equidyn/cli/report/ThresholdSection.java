package org.equidyn.cli.report;

import java.util.List;
import org.equidyn.cli.scan.ThresholdOutput;
import org.equidyn.enumerate.scan.ScanResult;

/** What a scan leaves of the unknown thresholds. */
final class ThresholdSection {
    private ThresholdSection() {}

    static void write(Page page, ScanResult result) {
        List<List<String>> rows = ThresholdOutput.rows(result);
        if (rows.isEmpty()) {
            return;
        }
        page.out().element("h3", "The thresholds that remain");
        page.paragraph(ThresholdOutput.heading(result) + ".");
        page.table("thresholds", 1, rows.get(0).toArray(String[]::new));
        rows.stream().skip(1).forEach(page::row);
        page.endTable();
        if (!result.scan().isSample()) {
            List<String> orders = ThresholdOutput.orders(result);
            page.paragraph(ThresholdOutput.ordersHeading(orders)
                    + (orders.isEmpty() ? "" : " " + String.join("; ", orders) + "."));
        }
    }
}
