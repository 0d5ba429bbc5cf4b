package org.equidyn.report;

import java.util.List;
import org.equidyn.enumerate.scan.ScanResult;
import org.equidyn.report.text.ThresholdText;

/** What a scan leaves of the unknown thresholds. */
final class ThresholdSection {
    private ThresholdSection() {}

    static void write(Page page, ScanResult result) {
        List<List<String>> rows = ThresholdText.rows(result);
        if (rows.isEmpty()) {
            return;
        }
        page.out().element("h3", "The thresholds that remain");
        page.paragraph(ThresholdText.heading(result) + ".");
        page.table("thresholds", 1, rows.get(0).toArray(String[]::new));
        rows.stream().skip(1).forEach(row -> page.row(row.subList(0, 1), row.subList(1, row.size())));
        page.endTable();
        if (!result.scan().isSample()) {
            List<String> orders = ThresholdText.orders(result);
            page.paragraph(ThresholdText.ordersHeading(orders)
                    + (orders.isEmpty() ? "" : " " + String.join("; ", orders) + "."));
        }
    }
}
