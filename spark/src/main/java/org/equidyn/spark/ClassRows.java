package org.equidyn.spark;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoder;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.equidyn.enumerate.DynamicsClass;
import org.equidyn.enumerate.Space;
import org.equidyn.enumerate.export.Columns;
import org.jspecify.annotations.Nullable;

/** Classes as rows with the columns of a class table: {@code class}, {@code size}, and a byte for each unknown threshold and each parameter. */
final class ClassRows implements MapFunction<DynamicsClass, Row> {
    private static final long serialVersionUID = 1L;

    private final int[] components;
    private final StructType schema;
    private final boolean fitsLong;

    /** In a space that is not counted, a class has no number, and may have no size. */
    ClassRows(Space space, Optional<BigInteger> parametrizations) {
        Columns columns = Columns.of(space.network());
        components = columns.components().stream().mapToInt(Integer::intValue).toArray();
        fitsLong =
                parametrizations.filter(total -> total.bitLength() < Long.SIZE).isPresent();
        DataType number = fitsLong ? DataTypes.LongType : DataTypes.StringType;
        List<StructField> fields = new ArrayList<>();
        fields.add(DataTypes.createStructField("class", number, parametrizations.isEmpty()));
        fields.add(DataTypes.createStructField("size", number, parametrizations.isEmpty()));
        columns.all().forEach(name -> fields.add(DataTypes.createStructField(name, DataTypes.ByteType, false)));
        schema = DataTypes.createStructType(fields);
    }

    Encoder<Row> encoder() {
        return Encoders.row(schema);
    }

    @Override
    public Row call(DynamicsClass found) {
        @Nullable Object[] cells = new Object[schema.size()];
        int next = 0;
        cells[next++] = cell(found.index());
        cells[next++] = cell(found.size());
        for (int threshold : found.thresholds()) {
            cells[next++] = (byte) threshold;
        }
        for (int component : components) {
            for (int level : found.parameters(component)) {
                cells[next++] = (byte) level;
            }
        }
        return RowFactory.create(cells);
    }

    private @Nullable Object cell(BigInteger number) {
        if (number.signum() < 0) {
            return null;
        }
        return fitsLong ? number.longValueExact() : number.toString();
    }
}
