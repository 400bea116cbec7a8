package org.vesilink.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContoursTest {
    @Test
    void aBowlGivesOneClosedCircleAndAGapOpensIt() {
        double[][] bowl = IntStream.range(0, 21)
                .mapToObj(row -> IntStream.range(0, 21)
                        .mapToDouble(column -> Math.hypot(row - 10, column - 10))
                        .toArray())
                .toArray(double[][]::new);
        List<List<Contours.Point>> lines = Contours.at(bowl, 6.5);
        assertThat(lines).hasSize(1);
        assertThat(lines.get(0))
                .endsWith(lines.get(0).get(0))
                .allMatch(point -> Math.abs(Math.hypot(point.row() - 10, point.column() - 10) - 6.5) < 0.03);
        bowl[10][16] = Double.NaN;
        assertThat(Contours.at(bowl, 6.5))
                .singleElement()
                .satisfies(line -> assertThat(line).doesNotHaveDuplicates());
    }
}
