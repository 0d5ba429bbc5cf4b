package org.equidyn.cli.io;

import java.math.BigDecimal;
import java.math.BigInteger;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** An option's whole number from 0 up, of any size, as typed or as printed: {@code 1000000}, {@code 1,000,000}, {@code 1e6}. */
public final class WholeNumber implements ITypeConverter<BigInteger> {
    @Override
    public BigInteger convert(String text) {
        String digits = text.matches("[0-9]{1,3}([,_][0-9]{3})++") ? text.replaceAll("[,_]", "") : text;
        if (digits.matches("[0-9]+|[0-9]+(\\.[0-9]+)?[eE][0-9]{1,4}")) {
            BigDecimal number = new BigDecimal(digits);
            if (number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0) {
                return number.toBigIntegerExact();
            }
        }
        throw new TypeConversionException("'" + text + "' is not a whole number from 0 up");
    }

    /** The number, or the largest {@code long} if it is larger: for amounts that no run gets through either way. */
    public static long saturated(BigInteger number) {
        return number.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }
}
