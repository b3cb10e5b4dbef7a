<?xml version="1.0" encoding="utf-8"?>
<resources>
  <string name="calendar">Calendar</string>
  <string name="title">Event name</string>
  <string name="location">Location</string>
  <string name="description">Description</string>
  <string name="save">Save</string>
  <string name="no_events">No events</string>
  <string name="no_calendars">Before you can add an event, you must add a calendar.</string>
</resources>
