package org.equidyn.enumerate.run;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/**
 * Foretells the length of work from its {@link Progress}. It goes by the later half or so of the time so far, since the
 * start is slowed by set-up and by the compiler. Safe to share between threads.
 */
public final class Pace {
    /** Until work has run this long, a guess that is shorter than what its rate tells is more likely right. */
    private static final double WARM_SECONDS = 1;

    private record Moment(double seconds, BigInteger done) {}

    private final double guess;
    private Moment older = new Moment(0, BigInteger.ZERO);
    private Moment newer = older;
    private Moment last = older;
    private BigInteger total = BigInteger.ZERO;

    /** The pace of work that is guessed to take so many seconds, which may be infinite. */
    public Pace(double guess) {
        this.guess = guess;
    }

    /** After so many seconds of work, so much of the total is done. */
    public synchronized void add(double seconds, BigInteger done, BigInteger all) {
        total = all;
        if (!done.equals(last.done())) {
            last = new Moment(seconds, done);
        }
        if (last.seconds() > 2 * newer.seconds()) {
            older = newer;
            newer = last;
        }
    }

    /** The seconds that the work takes in all, as it looks after so many. */
    public synchronized double totalSeconds(double seconds) {
        BigInteger done = last.done().subtract(older.done());
        if (done.signum() <= 0) {
            return Math.max(guess, 2 * seconds);
        }
        double times = new BigDecimal(total.subtract(last.done()))
                .divide(new BigDecimal(done), MathContext.DECIMAL32)
                .doubleValue();
        double measured = Math.max(seconds, last.seconds() + times * (last.seconds() - older.seconds()));
        return seconds < WARM_SECONDS ? Math.min(measured, Math.max(guess, 2 * seconds)) : measured;
    }
}
