<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="testplan">
<testsuite name="testplan" tests="0" errors="0">
<properties><property name="testplan.history" value="1"/></properties>
</testsuite>
<testsuite name="s" tests="6" failures="0" skipped="2">
<testcase classname="Car" name="rain"><properties><property name="testplan.inferred" value="pass"/><property name="testplan.builds" value="1"/><property name="testplan.seconds" value="3"/></properties><skipped message="inferred to pass"/></testcase>
<testcase classname="Car" name="lint" time="3"/>
<testcase classname="Car" name="roof[1]" time="3"/>
<testcase classname="Car" name="roof[2]" time="3"/>
<testcase classname="Car" name="wiper" time="3"/>
<testcase classname="Car" name="horn" time="3"><skipped/></testcase>
</testsuite>
</testsuites>
