package org.equidyn.formats.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equidyn.core.error.BadInputException;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text. */
final class Decoding {
    private static final int SNIFFED_BYTES = 1024;
    private static final char END_OF_FILE = 0x1A;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;

    private Decoding() {}

    static boolean isZip(byte[] bytes) {
        return startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 'P', 'K', 5, 6);
    }

    /** Tries in turn a byte-order mark, the user's encoding, UTF-16, what XML declares, UTF-8 and windows-1252. */
    static String decode(byte[] bytes, @Nullable Charset given, BiConsumer<Integer, String> warnings) {
        if (isZip(bytes) || startsWith(bytes, 0x1F, 0x8B)) {
            throw new BadInputException(
                    "this is a " + (isZip(bytes) ? "zip" : "gzip") + " archive, not text; unpack it first");
        }
        Charset known = marked(bytes)
                .or(() -> Optional.ofNullable(given))
                .or(() -> wide(bytes))
                .orElse(null);
        if (known != null) {
            return clean(strictly(bytes, known));
        }
        try {
            // Text that is valid UTF-8 is hardly ever anything else, whatever it declares.
            return clean(strictly(bytes, StandardCharsets.UTF_8));
        } catch (BadInputException notUtf8) {
            Optional<Charset> declared = declared(bytes);
            if (declared.isPresent()) {
                return clean(strictly(bytes, declared.get()));
            }
            String text = clean(legacy(bytes));
            warnings.accept(
                    notUtf8.line(),
                    "this is not UTF-8, so it was read as windows-1252;"
                            + " if names come out wrong, give its encoding or save it as UTF-8");
            return text;
        }
    }

    private static Optional<Charset> marked(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? Optional.of(StandardCharsets.UTF_8) : Optional.empty();
    }

    /** UTF-16 without a mark shows by the zero half of each ASCII character. */
    private static Optional<Charset> wide(byte[] bytes) {
        int length = Math.min(bytes.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= length / 8 + 4 * Math.min(zeros[0], zeros[1])) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    /** The encoding of an XML declaration, unless the bytes have already shown it to be wrong. */
    private static Optional<Charset> declared(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, SNIFFED_BYTES), StandardCharsets.ISO_8859_1);
        Matcher declaration = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)")
                .matcher(head);
        return Optional.of(declaration)
                .filter(Matcher::lookingAt)
                .map(found -> found.group(1))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset -> !charset.name().contains("UTF") && !charset.equals(StandardCharsets.US_ASCII));
    }

    /** Line by line, so that a stray byte in one comment does not garble the names in a UTF-8 file. */
    private static String legacy(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end] == '\n' || bytes[end] == '\r') {
                byte[] line = Arrays.copyOfRange(bytes, start, end);
                String utf8 = new String(line, StandardCharsets.UTF_8);
                text.append(utf8.indexOf(REPLACEMENT) < 0 ? utf8 : windows1252(line));
                start = end;
            }
        }
        return text.toString();
    }

    /** Bytes that windows-1252 lacks become the control characters of their number, so that names stay distinct. */
    private static String windows1252(byte[] bytes) {
        char[] text = new String(bytes, Charset.forName("windows-1252")).toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = text[i] == REPLACEMENT ? (char) (bytes[i] & 0xFF) : text[i];
        }
        return new String(text);
    }

    private static String strictly(byte[] bytes, Charset charset) {
        String lenient = new String(bytes, charset);
        if (lenient.indexOf(REPLACEMENT) < 0) {
            return lenient;
        }
        CharsetDecoder decoder = charset.newDecoder();
        CharBuffer text = CharBuffer.allocate((int) (bytes.length * (double) decoder.maxCharsPerByte()) + 1);
        CoderResult result = decoder.decode(ByteBuffer.wrap(bytes), text, true);
        if (result.isError()) {
            throw new BadInputException(
                    "", lastLine(text.flip().toString()), 0, "the text is not valid " + charset.name());
        }
        decoder.flush(text);
        return text.flip().toString();
    }

    private static String clean(String decoded) {
        int start = 0;
        int end = decoded.length();
        while (start < end && decoded.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (start < end && decoded.charAt(end - 1) == END_OF_FILE) {
            end--;
        }
        int zero = decoded.indexOf(0);
        if (zero >= 0) {
            throw new BadInputException(
                    "", lastLine(decoded.substring(0, zero)), 0, "this is not a text file: it has a zero byte");
        }
        return decoded.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
    }

    private static int lastLine(String text) {
        return (int) (text + " ").lines().count();
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        for (int i = 0; i < start.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) start[i]) {
                return false;
            }
        }
        return true;
    }
}
