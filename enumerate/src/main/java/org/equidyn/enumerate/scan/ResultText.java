package org.equidyn.enumerate.scan;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.equidyn.checker.plan.ClassesAndMembers;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.core.error.BadInputException;
import org.equidyn.core.names.Names;
import org.equidyn.enumerate.run.Range;

/**
 * A result as one line of ASCII: {@code equidyn-scan 1}, the scan's number of positions, the two ends of the range, the
 * {@link ScanSums}, and the CRC-32 of all before it, as decimal numbers with a space between. In a scan with a tally,
 * the sums end with three numbers for each of its rows: the value, the classes and their members.
 */
final class ResultText {
    private static final String MAGIC = "equidyn-scan ";
    private static final String VERSION = MAGIC + "1 ";
    private static final int HEADER_NUMBERS = 3;

    private ResultText() {}

    static String print(Scan scan, Range range, ScanSums sums) {
        Stream<BigInteger> tally = sums.tally().entrySet().stream()
                .flatMap(row -> Stream.of(
                        row.getKey(), row.getValue().classes(), row.getValue().members()));
        String body = Stream.of(
                        Stream.of(scan.positions().size(), range.from(), range.to()), sums.numbers().stream(), tally)
                .flatMap(numbers -> numbers)
                .map(BigInteger::toString)
                .collect(Collectors.joining(" ", VERSION, " "));
        return body + checksum(body);
    }

    static ScanResult parse(Scan scan, String text) {
        String line = text.strip();
        if (!line.startsWith(VERSION)) {
            throw new BadInputException(
                    line.startsWith(MAGIC) ? "this scan result needs a later equidyn" : "this is no scan result");
        }
        String body = line.substring(0, line.lastIndexOf(' ') + 1);
        List<String> words = List.of(body.substring(VERSION.length()).split(" "));
        if (!line.equals(body + checksum(body)) || !words.stream().allMatch(Names::isNumber)) {
            throw new BadInputException("the scan result is damaged or cut short");
        }
        List<BigInteger> numbers = words.stream().map(BigInteger::new).toList();
        int end = HEADER_NUMBERS + ScanSums.zero(scan.plan()).numbers().size();
        int more = numbers.size() - end;
        if (more < 0
                || (scan.plan().tallies() ? more % 3 : more) != 0
                || !numbers.get(0).equals(scan.positions().size())) {
            throw new BadInputException("the result is that of another scan");
        }
        SortedMap<BigInteger, ClassesAndMembers> tally = new TreeMap<>();
        for (int row = end; row < numbers.size(); row += 3) {
            tally.put(numbers.get(row), new ClassesAndMembers(numbers.get(row + 1), numbers.get(row + 2)));
        }
        return new ScanResult(
                scan,
                scan.checked(new Range(numbers.get(1), numbers.get(2))),
                new ScanSums(scan.plan(), numbers.subList(HEADER_NUMBERS, end), tally, Map.of()));
    }

    private static long checksum(String text) {
        CRC32 crc = new CRC32();
        crc.update(text.getBytes(StandardCharsets.UTF_8));
        return crc.getValue();
    }
}
