package org.graphmine.formats.read.parquet;

import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Type;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type.Repetition;

/**
 * A top-level column of the schema.
 *
 * @param chunk the position of its chunk in a row group, if it is not nested
 */
record ParquetColumn(SchemaElement element, int chunk) {
  String name() {
    return element.getName();
  }

  /** Whether it is a list, a map or a struct. */
  boolean isNested() {
    return element.getNum_children() > 0
        || !element.isSetType()
        || element.getRepetition_type() == FieldRepetitionType.REPEATED;
  }

  /** Whether it is an index of a pandas data frame that has no name. */
  boolean isUnnamedIndex() {
    return name().matches("__index_level_\\d+__|__null_dask_index__");
  }

  boolean isText() {
    return element.getType() == Type.BYTE_ARRAY;
  }

  ColumnDescriptor descriptor() {
    boolean required = element.getRepetition_type() == FieldRepetitionType.REQUIRED;
    PrimitiveType type =
        new PrimitiveType(
            required ? Repetition.REQUIRED : Repetition.OPTIONAL,
            isText()
                ? PrimitiveTypeName.BINARY
                : PrimitiveTypeName.valueOf(element.getType().name()),
            element.getType_length(),
            name());
    return new ColumnDescriptor(new String[] {name()}, type, 0, required ? 0 : 1);
  }
}
