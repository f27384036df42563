<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property>
    <name>giraph.computation.factory.class</name>
    <value>org.graphmine.engine.plain.PlainComputationFactory</value>
    <description>Gives graphmine's computations the types of the job's input format. For any other
      computation it does what Giraph's default does.</description>
  </property>
  <property>
    <name>giraph.mapper.observers</name>
    <value>org.graphmine.engine.conf.JobUserLogin</value>
    <description>Lets Giraph's threads act as the job's user on Java 22 and later.</description>
  </property>
</configuration>
