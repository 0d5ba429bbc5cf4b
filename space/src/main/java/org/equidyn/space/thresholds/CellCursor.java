package org.equidyn.space.thresholds;

import java.math.BigInteger;
import java.util.stream.IntStream;
import org.equidyn.space.index.NetworkCursor;
import org.equidyn.space.index.Odometer;
import org.equidyn.space.index.TableCursor;

/** Moves through the classes of one cell after another. */
final class CellCursor implements NetworkCursor {
    private final ThresholdIndex index;
    private Cell cell;
    private Odometer odometer;
    private int[] thresholds;
    private long arrangements;

    CellCursor(ThresholdIndex index, BigInteger number) {
        this.index = index;
        enter(number);
    }

    private void enter(BigInteger number) {
        Cell entered = index.cell(number);
        BigInteger[] digits = entered.digits(number);
        odometer = new Odometer(IntStream.range(0, digits.length)
                .mapToObj(place -> entered.classes(place).cursor(digits[place]))
                .toList());
        thresholds = entered.thresholds();
        arrangements = TableCursor.small(entered.arrangements());
        cell = entered;
    }

    @Override
    public int advance() {
        int place = odometer.advance();
        if (place >= 0 || cell.range().to().equals(index.size())) {
            return place;
        }
        enter(cell.range().to());
        return 0;
    }

    @Override
    public int[] thresholds() {
        return thresholds;
    }

    @Override
    public int[] table(int place) {
        return odometer.table(place);
    }

    @Override
    public long smallSize() {
        return Odometer.times(odometer.smallSize(), arrangements);
    }

    @Override
    public BigInteger size() {
        return odometer.size().multiply(cell.arrangements());
    }
}
