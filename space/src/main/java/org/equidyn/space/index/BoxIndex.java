package org.equidyn.space.index;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.equidyn.core.LevelSet;
import org.equidyn.space.layers.Clamps;
import org.equidyn.space.table.TableSpace;

/** Numbers the classes of a space whose contexts are independent: a class is one digit a context. */
final class BoxIndex implements TableIndex {
    /** A context's choices: for each clamped level that it can have, the first allowed level and how many there are. */
    @SuppressWarnings("ArrayRecordComponent") // they are never compared
    private record ContextDigit(int[] firsts, int[] sizes) {}

    private final Clamps clamps;
    private final ContextDigit[] choices;
    private final MixedRadix radix;
    private final BigInteger tables;

    BoxIndex(TableSpace space, Clamps clamps) {
        this.clamps = clamps;
        choices = new ContextDigit[clamps.layers()];
        Map<List<Object>, ContextDigit> shared = new HashMap<>();
        Arrays.setAll(choices, context -> {
            LevelSet allowed = space.allowed().get(context);
            return shared.computeIfAbsent(
                    List.of(allowed, clamps.low(context), clamps.high(context)), key -> choices(allowed, context));
        });
        radix = new MixedRadix(choices.length, context -> BigInteger.valueOf(choices[context].firsts.length));
        tables = MixedRadix.product(
                0,
                choices.length,
                context -> BigInteger.valueOf(space.allowed().get(context).size()));
    }

    private ContextDigit choices(LevelSet allowed, int context) {
        IntArrayList firsts = new IntArrayList();
        IntArrayList sizes = new IntArrayList();
        for (int clamped = clamps.low(context); clamped <= clamps.high(context); clamped++) {
            LevelSet alike = allowed.and(
                    LevelSet.range(clamps.firstAlike(context, clamped), clamps.lastAlike(context, clamped)));
            if (!alike.isEmpty()) {
                firsts.add(alike.min());
                sizes.add(alike.size());
            }
        }
        return new ContextDigit(firsts.toIntArray(), sizes.toIntArray());
    }

    @Override
    public BigInteger size() {
        return radix.size();
    }

    @Override
    public BigInteger tables() {
        return tables;
    }

    TableCursor first() {
        return new BoxCursor(new int[choices.length]);
    }

    @Override
    public TableCursor cursor(BigInteger index) {
        return new BoxCursor(Arrays.stream(radix.digits(index))
                .mapToInt(BigInteger::intValue)
                .toArray());
    }

    @Override
    public BigInteger indexOf(int[] table) {
        BigInteger[] digits = new BigInteger[table.length];
        for (int context = 0; context < table.length; context++) {
            int[] firsts = choices[context].firsts;
            int digit = firsts.length - 1;
            while (digit >= 0 && clamps.clamp(context, firsts[digit]) != clamps.clamp(context, table[context])) {
                digit--;
            }

            digits[context] = digit < 0 ? ABSENT : BigInteger.valueOf(digit);
        }
        return radix.number(digits);
    }

    private final class BoxCursor extends TableCursor {
        private final int[] digits;
        /** The product of the sizes of the contexts before each. */
        private final long[] sizes = new long[choices.length + 1];

        BoxCursor(int[] digits) {
            super(new int[digits.length]);
            this.digits = digits;
            sizes[0] = 1;
            refresh(0);
        }

        private void refresh(int from) {
            changedFrom = from;
            for (int context = from; context < digits.length; context++) {
                set(context);
            }
        }

        private void set(int context) {
            table[context] = choices[context].firsts[digits[context]];
            sizes[context + 1] = Odometer.times(sizes[context], choices[context].sizes[digits[context]]);
        }

        @Override
        public long smallSize() {
            return sizes[digits.length];
        }

        @Override
        public BigInteger size() {
            if (smallSize() != TOO_MANY) {
                return BigInteger.valueOf(smallSize());
            }
            return MixedRadix.product(0, digits.length, c -> BigInteger.valueOf(choices[c].sizes[digits[c]]));
        }

        @Override
        public boolean advance() {
            int context = digits.length - 1;
            if (digits[context] + 1
                    < choices[context].firsts.length) { // most moves, which are not worth entering a loop for
                digits[context]++;
                changedFrom = context;
                set(context);
                return true;
            }
            while (context >= 0 && ++digits[context] == choices[context].firsts.length) {
                digits[context--] = 0;
            }
            refresh(Math.max(0, context));
            return context >= 0;
        }
    }
}
