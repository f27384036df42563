<?xml version="1.0" encoding="UTF-8"?>
<configuration>
  <property><name>fs.defaultFS</name><value>hdfs://127.0.0.1:@{hdfs.port}</value></property>
  <property><name>hadoop.tmp.dir</name><value>@{folder}/data</value></property>
  <!-- These users have no account on this machine in which to look up their groups. -->
  <property><name>hadoop.user.group.static.mapping.overrides</name><value>dr.who=;hdfs=;yarn=;analyst=;</value></property>
@{kerberos.properties}</configuration>
