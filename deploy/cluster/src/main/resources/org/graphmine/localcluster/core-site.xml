<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>fs.defaultFS</name><value>hdfs://127.0.0.1:@{hdfs.port}</value></property>
  <property><name>hadoop.tmp.dir</name><value>@{folder}/data</value></property>
</configuration>
