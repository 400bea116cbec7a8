package org.vesilink.io.sbml;

import static java.util.Arrays.stream;

import java.math.BigDecimal;
import org.vesilink.io.XmlWriter;

/** An expression in content MathML. */
@FunctionalInterface
interface MathMl {
    MathMl TIME =
            xml -> xml.open("csymbol", "encoding", "text", "definitionURL", "http://www.sbml.org/sbml/symbols/time")
                    .text("t")
                    .close();

    void writeTo(XmlWriter xml);

    static MathMl id(String name) {
        return xml -> xml.open("ci").text(name).close();
    }

    /** A real number may not have an exponent in MathML, so it is written out. */
    static MathMl number(double value, String units) {
        return xml -> xml.open("cn", "sbml:units", units)
                .text(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .close();
    }

    static MathMl number(double value) {
        return number(value, "dimensionless");
    }

    static MathMl apply(String operator, MathMl... operands) {
        return xml -> {
            xml.open("apply").empty(operator);
            stream(operands).forEach(operand -> operand.writeTo(xml));
            xml.close();
        };
    }

    /** A value where a condition holds, and 0 elsewhere. */
    static MathMl onlyIf(MathMl condition, MathMl value) {
        return xml -> {
            xml.open("piecewise").open("piece");
            value.writeTo(xml);
            condition.writeTo(xml);
            xml.close().open("otherwise");
            number(0).writeTo(xml);
            xml.close().close();
        };
    }

    default MathMl abs() {
        return apply("abs", this);
    }

    default MathMl plus(MathMl other) {
        return apply("plus", this, other);
    }

    default MathMl minus(MathMl other) {
        return apply("minus", this, other);
    }

    default MathMl times(MathMl other) {
        return apply("times", this, other);
    }

    default MathMl over(MathMl other) {
        return apply("divide", this, other);
    }

    /** Writes it as a whole math element. */
    default XmlWriter asMath(XmlWriter xml) {
        writeTo(xml.open(
                "math",
                "xmlns",
                "http://www.w3.org/1998/Math/MathML",
                "xmlns:sbml",
                "http://www.sbml.org/sbml/level3/version1/core"));
        return xml.close();
    }
}
