package org.rustlike.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.junit.AfterClass;
import org.junit.Test;

/**
 * Seeded random operations, done by the library and by Java. Each program under {@code tests/properties} answers every
 * line of its input with a line.
 */
public class PropertiesTest {
    private static final Engine ENGINE = Engine.create("rustlike");

    private final Random random = new Random(Long.getLong("seed", 1));
    private final List<String> questions = new ArrayList<>();
    private final List<String> answers = new ArrayList<>();

    private record IntegerType(int bits, boolean signed) {
        BigInteger min() {
            return signed ? BigInteger.ONE.shiftLeft(bits - 1).negate() : BigInteger.ZERO;
        }

        BigInteger max() {
            return BigInteger.ONE.shiftLeft(signed ? bits - 1 : bits).subtract(BigInteger.ONE);
        }

        BigInteger wrap(BigInteger value) {
            return value.subtract(min()).mod(BigInteger.ONE.shiftLeft(bits)).add(min());
        }

        /** The checked, wrapping and saturating forms of an exact result. */
        String forms(BigInteger exact) {
            return (wrap(exact).equals(exact) ? "Some(" + exact + ")" : "None") + " " + wrap(exact) + " "
                    + exact.max(min()).min(max());
        }
    }

    @AfterClass
    public static void closeEngine() {
        ENGINE.close();
    }

    @Test
    public void integersOfEveryWidthAgreeWithBigInteger() throws IOException {
        for (int round = 0; round < 6000; round++) {
            IntegerType type = new IntegerType(8 << random.nextInt(5), random.nextBoolean());
            BigInteger a = integer(type);
            BigInteger b = integer(type);
            int distance = random.nextInt(type.bits);
            BigInteger bits = new IntegerType(type.bits, false).wrap(a);
            List<Object> expected = new ArrayList<>(List.of(
                    type.forms(a.add(b)),
                    type.forms(a.subtract(b)),
                    type.forms(a.multiply(b)),
                    type.forms(a.pow(distance % 5)),
                    type.wrap(a.shiftLeft(distance)),
                    a.shiftRight(distance),
                    a.xor(b),
                    a.compareTo(b),
                    a.subtract(b).abs(),
                    bits.bitCount(),
                    type.bits - bits.bitLength(),
                    bits.toString(16),
                    a.intValue(),
                    Double.doubleToLongBits(a.doubleValue()),
                    Float.floatToIntBits(a.floatValue())));
            if (b.signum() != 0) {
                expected.addAll(List.of(type.forms(a.divide(b)), a.remainder(b), a.mod(b.abs())));
            }
            ask(
                    (type.signed ? "i" : "u") + type.bits + " " + a + " " + b + " " + distance,
                    expected.stream().map(Object::toString).collect(Collectors.joining(" ")));
        }
        assertAnswers("integers");
    }

    /** Values of every size, and those at the type's limits most of all. */
    private BigInteger integer(IntegerType type) {
        BigInteger magnitude = new BigInteger(random.nextBoolean() ? 2 : random.nextInt(type.bits + 1), random);
        BigInteger origin = List.of(BigInteger.ZERO, BigInteger.ZERO, type.min(), type.max())
                .get(random.nextInt(4));
        return type.wrap(random.nextBoolean() ? origin.add(magnitude) : origin.subtract(magnitude));
    }

    @Test
    public void floatsPrintShortlyAndReadBack() throws IOException {
        List<Double> values = Stream.generate(() -> random.nextBoolean()
                        ? Double.longBitsToDouble(random.nextLong())
                        : (random.nextInt(200_000) + 1) / 16_000.0)
                .filter(Double::isFinite)
                .limit(3000)
                .toList();
        values.forEach(value -> questions.add(Long.toString(Double.doubleToLongBits(value))));
        List<String> lines = run("floats");
        for (int i = 0; i < values.size(); i++) {
            double value = values.get(i);
            String[] forms = lines.get(i).split(" ");
            for (int form = 0; form < 3; form++) {
                assertEquals(lines.get(i), value, Double.parseDouble(forms[form]), 0);
                assertTrue(
                        lines.get(i),
                        new BigDecimal(forms[form]).stripTrailingZeros().precision()
                                <= BigDecimal.valueOf(value)
                                        .stripTrailingZeros()
                                        .precision());
            }
            assertEquals(
                    (value < 0 ? "-" : "")
                            + new BigDecimal(value)
                                    .abs()
                                    .setScale(3, RoundingMode.HALF_EVEN)
                                    .toPlainString(),
                    forms[3]);
            assertEquals(lines.get(i), (float) value, Float.parseFloat(forms[4].replace("inf", "Infinity")), 0);
            assertEquals(lines.get(i), "true", forms[5]);
        }
    }

    @Test
    public void mapsAgreeWithJavas() throws IOException {
        TreeMap<Integer, Integer> sorted = new TreeMap<>();
        Map<Integer, Integer> inserted = new LinkedHashMap<>();
        for (int step = 0; step < 12_000; step++) {
            int key = random.nextInt(300);
            int span = random.nextInt(40);
            if (step % 50 == 0) {
                ask(
                        "maps " + key + " " + span,
                        (inserted + " " + sorted + " "
                                        + sorted.subMap(key, true, key + span, false)
                                                .descendingMap()
                                                .keySet())
                                .replace("=", ": "));
            } else if (random.nextInt(10) < (step / 2000 % 2 == 0 ? 7 : 2)) {
                ask("put " + key + " " + step, option(sorted.put(key, step)) + " " + option(inserted.put(key, step)));
            } else {
                ask("remove " + key + " 0", option(sorted.remove(key)) + " " + option(inserted.remove(key)));
            }
        }
        assertAnswers("collections");
    }

    @Test
    public void sequencesAgreeWithJavas() throws IOException {
        List<Integer> list = new ArrayList<>();
        PriorityQueue<Integer> heap = new PriorityQueue<>(Comparator.reverseOrder());
        for (int step = 0; step < 4000; step++) {
            int at = random.nextInt(4) == 0 ? 0 : random.nextInt(list.size() + 1);
            int value = random.nextInt(1000);
            int choice = random.nextInt(20);
            if (choice < 13 || at == list.size()) {
                list.add(at, value);
                heap.add(value);
                ask("insert " + at + " " + value, option(heap.peek()));
            } else if (choice < 18) {
                List<Integer> range = list.subList(at, Math.min(list.size(), at + value % 5));
                ask("drain " + at + " " + range.size(), range + " " + range + " " + option(heap.poll()));
                range.clear();
            } else {
                Collections.rotate(list, at);
                ask(
                        "rotate " + at + " 0",
                        list + " "
                                + list.stream()
                                        .sorted(Comparator.comparing(number -> number % 10))
                                        .toList());
            }
        }
        assertAnswers("collections");
    }

    @Test
    public void sortsAgreeWithJavas() throws IOException {
        for (int round = 0; round < 120; round++) {
            IntegerType type = new IntegerType(8 << round % 5, random.nextBoolean());
            List<BigInteger> numbers = Stream.generate(() -> integer(type))
                    .limit(1 + random.nextInt(round % 3 == 0 ? 40 : 700))
                    .collect(Collectors.toCollection(ArrayList::new));
            if (round % 7 == 0) {
                numbers.sort(Comparator.reverseOrder());
            }
            String question = (type.signed ? "i" : "u") + type.bits + " "
                    + numbers.stream().map(Object::toString).collect(Collectors.joining(" "));
            List<BigInteger> byLastByte = numbers.stream()
                    .sorted(Comparator.comparing(number -> number.intValue() & 0xFF))
                    .toList();
            Collections.sort(numbers.subList(1, Math.max(1, numbers.size() - 1)));
            ask(question, numbers + " " + byLastByte);
        }
        assertAnswers("sorts");
    }

    @Test
    public void slicingTextAgreesWithItsBytes() throws IOException {
        int[] alphabet = {'a', 'b', 0xE9, 0x4E16, 0x1F980};
        for (int round = 0; round < 3000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(9), 0, alphabet.length)
                    .forEach(letter -> text.appendCodePoint(alphabet[letter]));
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            int start = random.nextInt(bytes.length + 2);
            int end = random.nextInt(bytes.length + 2);
            String expected = "None";
            if (start <= end && end <= bytes.length && isUtf8(bytes, start) && isUtf8(bytes, end)) {
                String raw = new String(bytes, StandardCharsets.ISO_8859_1);
                String part = new String(bytes, start, end - start, StandardCharsets.UTF_8);
                String rawPart = raw.substring(start, end);
                expected = raw.indexOf(rawPart) + " " + raw.lastIndexOf(rawPart) + " "
                        + part.codePointCount(0, part.length()) + " ["
                        + HexFormat.of()
                                .withDelimiter(", ")
                                .formatHex(new StringBuilder(part)
                                        .reverse()
                                        .toString()
                                        .getBytes(StandardCharsets.UTF_8))
                        + "]";
            }
            ask(start + " " + end + " " + text, expected);
        }
        assertAnswers("text");
    }

    private static boolean isUtf8(byte[] bytes, int length) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length));
            return true;
        } catch (CharacterCodingException cutShort) {
            return false;
        }
    }

    private static String option(Integer value) {
        return value == null ? "None" : "Some(" + value + ")";
    }

    private void ask(String question, String answer) {
        questions.add(question);
        answers.add(answer);
    }

    private void assertAnswers(String program) throws IOException {
        List<String> lines = run(program);
        for (int i = 0; i < answers.size(); i++) {
            assertEquals(questions.get(i), answers.get(i), lines.get(i));
        }
    }

    private List<String> run(String program) throws IOException {
        Source source = Source.newBuilder(
                        "rustlike",
                        Repository.ROOT
                                .resolve("tests/properties/" + program + ".rs")
                                .toFile())
                .build();
        Outcome outcome = Outcome.ofSource(ENGINE, source, String.join("\n", questions), Map.of());
        assertEquals(outcome.err(), 0, outcome.status());
        return outcome.out().lines().toList();
    }
}
