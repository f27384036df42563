<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>mapreduce.framework.name</name><value>yarn</value></property>
  <property><name>mapreduce.application.classpath</name><value>@{folder}/data/jars/*</value></property>
  <property><name>mapreduce.jobhistory.address</name><value>127.0.0.1:@{history.port}</value></property>
  <property><name>mapreduce.jobhistory.webapp.address</name><value>127.0.0.1:0</value></property>
  <property><name>mapreduce.jobhistory.admin.address</name><value>127.0.0.1:0</value></property>
  <property><name>mapreduce.client.submit.file.replication</name><value>1</value></property>
  <property><name>mapreduce.map.memory.mb</name><value>1024</value></property>
  <property><name>yarn.app.mapreduce.am.resource.mb</name><value>640</value></property>
  <property><name>yarn.app.mapreduce.am.command-opts</name><value>-Xmx256m -XX:+UseSerialGC -XX:TieredStopAtLevel=1</value></property>

  <!-- With this hosts file every name is 127.0.0.1 or unknown. A job's own options leave these in force. -->
  <property><name>yarn.app.mapreduce.am.admin-command-opts</name><value>-Djdk.net.hosts.file=@{folder}/hosts -Djava.net.preferIPv4Stack=true -XX:-UsePerfData@{kerberos.option}</value></property>
  <property><name>mapreduce.admin.map.child.java.opts</name><value>-Djdk.net.hosts.file=@{folder}/hosts -Djava.net.preferIPv4Stack=true -XX:-UsePerfData@{kerberos.option}</value></property>

  <property><name>yarn.app.mapreduce.am.scheduler.heartbeat.interval-ms</name><value>100</value></property>
  <property><name>mapreduce.client.completion.pollinterval</name><value>200</value></property>
  <property><name>mapreduce.client.progressmonitor.pollinterval</name><value>200</value></property>
@{kerberos.properties}</configuration>
