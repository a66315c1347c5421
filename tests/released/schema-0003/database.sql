BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0003');
CREATE TABLE alert_events (
	id INTEGER NOT NULL, 
	alert_id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	step TEXT NOT NULL, 
	level TEXT NOT NULL, 
	summary TEXT NOT NULL, 
	"by" TEXT, 
	note TEXT NOT NULL, 
	CONSTRAINT pk_alert_events PRIMARY KEY (id), 
	CONSTRAINT fk_alert_events_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
INSERT INTO "alert_events" VALUES(1,1,'2026-12-25 02:16:24.128431','opened','warning','drift-7, 60-100 m, interval H2: 7.8 ± 0.6 % slower than on 15 Jan 2025.',NULL,'');
INSERT INTO "alert_events" VALUES(2,2,'2026-12-25 02:16:24.128431','opened','warning','drift-7, 100-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.',NULL,'');
INSERT INTO "alert_events" VALUES(3,3,'2026-12-25 02:16:24.128431','opened','warning','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. Head an electrical table with position_m, and sp_mv or rho_100 and the like; and a borehole table with well.',NULL,'');
INSERT INTO "alert_events" VALUES(4,4,'2026-12-25 02:16:24.417691','opened','warning','Messages cannot be delivered to office: its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.',NULL,'');
INSERT INTO "alert_events" VALUES(5,1,'2026-12-25 02:16:27.900766','acknowledged','warning','drift-7, 60-100 m, interval H2: 7.8 ± 0.6 % slower than on 15 Jan 2025.','engineer','кровля осмотрена');
CREATE TABLE alerts (
	id INTEGER NOT NULL, 
	line_id INTEGER, 
	line TEXT NOT NULL, 
	kind TEXT NOT NULL, 
	level TEXT NOT NULL, 
	state TEXT NOT NULL, 
	summary TEXT NOT NULL, 
	details JSON NOT NULL, 
	subjects JSON NOT NULL, 
	caveat TEXT, 
	caveat_text TEXT, 
	interval TEXT, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	change_pct DOUBLE, 
	change_sigma_pct DOUBLE, 
	since DATETIME, 
	survey_date DATETIME, 
	basis JSON, 
	told_change_pct DOUBLE, 
	told_length_m DOUBLE, 
	opened_at DATETIME NOT NULL, 
	told_at DATETIME NOT NULL, 
	handled_by TEXT, 
	shelved_until DATETIME, 
	ended_at DATETIME, reopened_at DATETIME, acknowledged_by TEXT, 
	CONSTRAINT pk_alerts PRIMARY KEY (id), 
	CONSTRAINT fk_alerts_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "alerts" VALUES(1,1,'drift-7','velocity_drop','warning','acknowledged','drift-7, 60-100 m, interval H2: 7.8 ± 0.6 % slower than on 15 Jan 2025.','["The drop is largest at 70 m along the line. There the interval lies 20-38 m (\u00b1 0.1 m) from the working, by the boreholes.", "Measured on 15 Apr 2025; first seen on 15 Mar 2025.", "More than one survey shows it, and the drop is 12 times its standard error.", "It is falling by 40.2 \u00b1 6.5 % a year. At this rate it may be at the critical level by now: shoot the line.", "Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too."]','[]',NULL,NULL,'H2',60.0,100.0,-7.79883814670367936372e+00,6.2787950263240077664e-01,'2025-03-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 70.0, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.016, 0.031], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}, "baseline_sha256": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}',-7.79883814670367936372e+00,40.0,'2026-12-25 02:16:24.128431','2026-12-25 02:16:24.128431','engineer',NULL,NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(2,1,'drift-7','signal_lost','warning','open','drift-7, 100-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.','[]','[]',NULL,NULL,'H3',100.0,135.0,NULL,NULL,'2025-04-15 00:00:00.000000','2025-04-15 00:00:00.000000','{"peak_m": 117.5, "baseline_date": "2025-01-15T00:00:00", "times_s": [0.031, 0.047], "thresholds": {"watch_pct": 1.5, "warning_pct": 5, "critical_pct": 10}, "baseline_sha256": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}',NULL,35.0,'2026-12-25 02:16:24.128431','2026-12-25 02:16:24.128431',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(3,1,'drift-7','delivery_refused','warning','open','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. Head an electrical table with position_m, and sp_mv or rho_100 and the like; and a borehole table with well.','[]','["9 2026-12-25T02:16:16.834096+00:00"]',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-12-25 02:16:24.128431','2026-12-25 02:16:24.128431',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "alerts" VALUES(4,NULL,'','site_fault','warning','open','Messages cannot be delivered to office: its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.','[]','["recipients", "0b97c6fec423bd85", "not for 0b97c6fec423bd85"]',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-12-25 02:16:24.417691','2026-12-25 02:16:24.417691',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE decisions (
	id INTEGER NOT NULL, 
	survey_id INTEGER NOT NULL, 
	input_sha256 TEXT NOT NULL, 
	verdict TEXT NOT NULL, 
	"by" TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	CONSTRAINT pk_decisions PRIMARY KEY (id), 
	CONSTRAINT fk_decisions_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "decisions" VALUES(1,1,'6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','exclude','engineer','a cable was cut','2026-12-25 02:16:25.436793');
CREATE TABLE declines (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	peak_m DOUBLE NOT NULL, 
	change_pct DOUBLE NOT NULL, 
	change_sigma_pct DOUBLE NOT NULL, 
	rate_pct_per_year DOUBLE, 
	rate_sigma_pct_per_year DOUBLE, 
	next_level TEXT, 
	next_level_date DATETIME, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, next_level_earliest DATETIME, next_level_latest DATETIME, one_step BOOLEAN, 
	CONSTRAINT pk_declines PRIMARY KEY (id), 
	CONSTRAINT fk_declines_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "declines" VALUES(1,1,70.0,-7.79883814670367936372e+00,6.2787950263240077664e-01,-4.01547076072147746117e+01,6.47531485935292216993e+00,'critical','2025-05-05 00:31:33.938740','H2',60.0,95.0,'2025-04-19 16:50:14.757343','2025-05-17 14:14:30.975187',0);
CREATE TABLE deliveries (
	id INTEGER NOT NULL, 
	line_id INTEGER, 
	folder TEXT NOT NULL, 
	name TEXT NOT NULL, 
	kind TEXT, 
	status TEXT NOT NULL, 
	message TEXT NOT NULL, 
	sha256 TEXT NOT NULL, 
	path TEXT NOT NULL, 
	files JSON NOT NULL, 
	defaults JSON NOT NULL, 
	footprint JSON, 
	taken_at DATETIME NOT NULL, date DATETIME, verified_at DATETIME, hold TEXT, damage TEXT, stamp TEXT, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "deliveries" VALUES(1,1,'drift-7','2025-01-15.sgy','seismic','accepted','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','archive/drift-7/2025-01-15_4e04c6638a1a','{"2025-01-15.sgy": "82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-01-15T00:00:00"], "signature": null, "suspicion": null, "backdated": null, "corrects": [], "screened": "None 0", "recovered": false}','2026-12-25 02:16:16.404753','2025-01-15 00:00:00.000000','2026-12-25 02:16:25.514386',NULL,NULL,'d816bb91b920af9d');
INSERT INTO "deliveries" VALUES(2,1,'drift-7','2025-02-15.sgy','seismic','accepted','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','archive/drift-7/2025-02-15_92b1932161b9','{"2025-02-15.sgy": "2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-02-15T00:00:00"], "signature": 1.5995191615846232, "suspicion": null, "backdated": null, "corrects": [], "screened": "None 0", "recovered": false}','2026-12-25 02:16:16.487525','2025-02-15 00:00:00.000000','2026-12-25 02:16:20.302178',NULL,NULL,'5923b0528bf336cc');
INSERT INTO "deliveries" VALUES(3,1,'drift-7','2025-03-15.sgy','seismic','accepted','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','archive/drift-7/2025-03-15_5724c910d89c','{"2025-03-15.sgy": "9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-03-15T00:00:00"], "signature": -0.30977260516985483, "suspicion": null, "backdated": null, "corrects": [], "screened": "None 0", "recovered": false}','2026-12-25 02:16:16.540813','2025-03-15 00:00:00.000000','2026-12-25 02:16:20.309003',NULL,NULL,'4f48762e15ddf342');
INSERT INTO "deliveries" VALUES(4,1,'drift-7','2025-04-15.sgy','seismic','accepted','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','archive/drift-7/2025-04-15_783ed4254002','{"2025-04-15.sgy": "9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c"}','{}','{"sources_xy_m": [[40.0, 0.0], [48.0, 0.0], [56.0, 0.0], [64.0, 0.0], [72.0, 0.0], [80.0, 0.0], [88.0, 0.0], [96.0, 0.0], [104.0, 0.0], [112.0, 0.0], [120.0, 0.0], [128.0, 0.0], [136.0, 0.0]], "layout": "562446cb5440f8ce7ed332d935b476f344059eda0ff40c94f58e4cabafe6b422", "time_axis": "0.0004 0", "recorded": ["2025-04-15T00:00:00"], "signature": -1.3215689810082079, "suspicion": null, "backdated": null, "corrects": [], "screened": "None 0", "recovered": false}','2026-12-25 02:16:16.581003','2025-04-15 00:00:00.000000','2026-12-25 02:16:20.322124',NULL,NULL,'e6fc856bd7d3103d');
INSERT INTO "deliveries" VALUES(5,1,'drift-7','borehole-logs.csv','boreholes','accepted','','e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e','archive/drift-7/boreholes_16c9424ccb99','{"borehole-logs.csv": "e7a27d4760561744befd502b6732445024ba1d4ef30dcfea80d748e9e9a68b1e"}','{}',NULL,'2026-12-25 02:16:16.771497',NULL,'2026-12-25 02:16:16.771497',NULL,NULL,'6697f0e40fe942b7');
INSERT INTO "deliveries" VALUES(6,1,'drift-7','borehole-tops.csv','boreholes','accepted','','1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab','archive/drift-7/boreholes_ee882137363a','{"borehole-tops.csv": "1f75cee84ef34d67caeb5f0fae590aefe99291fd22cb687136b444646f8cd2ab"}','{}',NULL,'2026-12-25 02:16:16.783411',NULL,'2026-12-25 02:16:16.783411',NULL,NULL,'fd02d83866917ac4');
INSERT INTO "deliveries" VALUES(7,1,'drift-7','electrical_2025-01-20.csv','electrical','accepted','','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','archive/drift-7/2025-01-20_41b947a0d511','{"electrical_2025-01-20.csv": "6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c"}','{}',NULL,'2026-12-25 02:16:16.798456',NULL,'2026-12-25 02:16:16.798456',NULL,NULL,'ad00ce8a5eeea0fc');
INSERT INTO "deliveries" VALUES(8,1,'drift-7','electrical_2025-04-20.csv','electrical','accepted','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','archive/drift-7/2025-04-20_14d6f0e3d725','{"electrical_2025-04-20.csv": "da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d"}','{}',NULL,'2026-12-25 02:16:16.818126',NULL,'2026-12-25 02:16:16.818126',NULL,NULL,'e2f6adb5cf6435ab');
INSERT INTO "deliveries" VALUES(9,1,'drift-7','notes 2025-05-15.sgy',NULL,'rejected','notes 2025-05-15.sgy: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. Head an electrical table with position_m, and sp_mv or rho_100 and the like; and a borehole table with well.','fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0','rejected/drift-7','{"notes 2025-05-15.sgy": "fa7288706fc59bd2b54e678aa3c483bd80b924f3b72761998277fa9fac2730c0"}','{}',NULL,'2026-12-25 02:16:16.834096',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE depth_scores (
	line_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	model TEXT NOT NULL, 
	sigma_m DOUBLE, 
	leave_one_out_m DOUBLE, 
	weight DOUBLE NOT NULL, 
	CONSTRAINT pk_depth_scores PRIMARY KEY (line_id, horizon, model), 
	CONSTRAINT fk_depth_scores_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "depth_scores" VALUES(1,'H1','average_velocity',1.49572410229814767301e-01,1.67247170071876671837e-01,1.51372216307300633264e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','velocity_on_time',1.23181660436852830065e-01,1.89868639762369756374e-01,2.23180910928389319991e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','depth_on_time',1.2320193700098421019e-01,1.89878107021993230985e-01,2.2310745478357074667e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','stacking_velocity',1.47718641370327058437e-01,2.10474352030077194175e-01,1.55195292734269379986e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','effective_depth',1.43633948536042693744e-01,2.13033191089174733789e-01,1.64147757736274241269e-01);
INSERT INTO "depth_scores" VALUES(1,'H1','time_on_depth',2.01997053395759323946e-01,3.76947500113455635784e+00,8.29963675101956788182e-02);
INSERT INTO "depth_scores" VALUES(1,'H1','blend',1.28184901211242180396e-01,1.95130461484676748229e-01,1.0);
INSERT INTO "depth_scores" VALUES(1,'H2','average_velocity',9.98407123195368395585e-02,1.11631020372072745083e-01,1.43015369216837051613e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','layer_velocity',9.85572314641476876495e-02,1.12736593690493686059e-01,1.46764514608781898585e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','effective_depth',0.0967828389930782,1.19937270256467512496e-01,1.52195334173130691901e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','stacking_velocity',9.98400176416397305834e-02,1.26987167629135033752e-01,1.43017359400010535264e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','velocity_on_time',0.0952556660014706,1.51103459390378974669e-01,1.57114554267637068774e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','depth_on_time',9.52603295576766317953e-02,1.51159482739467221357e-01,1.57099171271951248973e-01);
INSERT INTO "depth_scores" VALUES(1,'H2','layers',1.22065770870331685715e-01,1.65980884000449108173e-01,9.5677596530480371606e-02);
INSERT INTO "depth_scores" VALUES(1,'H2','time_on_depth',5.27873052028805855862e-01,6.34952063048450643378e-01,5.11610053117117751647e-03);
INSERT INTO "depth_scores" VALUES(1,'H2','blend',9.58309975260272089991e-02,1.29949233196582331073e-01,1.0);
INSERT INTO "depth_scores" VALUES(1,'H3','average_velocity',2.0420805506041472821e-01,2.28305024478613588501e-01,1.3200750292224666671e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','effective_depth',1.99415859343701346029e-01,0.281241527728294,1.38428325415674069454e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','stacking_velocity',2.03380962639738871455e-01,2.84458968240624054946e-01,1.33083359881365881349e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','layers',1.93485323122241453797e-01,2.95081603366588673953e-01,1.47044335719347385449e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','velocity_on_time',1.91177559237024452531e-01,2.96275643575367120252e-01,1.50615798500556646866e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','depth_on_time',1.91174547292068230941e-01,2.96278881525045112432e-01,1.50620544425938834853e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','layer_velocity',2.02627903619235938403e-01,3.76023492462243091871e-01,1.34074396694028291632e-01);
INSERT INTO "depth_scores" VALUES(1,'H3','time_on_depth',6.24261609170302933513e-01,8.63595465208387,1.41257364408422774609e-02);
INSERT INTO "depth_scores" VALUES(1,'H3','blend',1.9205875378087211569e-01,3.04856173063538460343e-01,1.0);
CREATE TABLE electrical_scores (
	survey_id INTEGER NOT NULL, 
	position_m DOUBLE NOT NULL, 
	rare_score DOUBLE, 
	threshold DOUBLE, 
	anomalous BOOLEAN, 
	general_distance DOUBLE, 
	distance_class INTEGER, 
	shares JSON, 
	CONSTRAINT pk_electrical_scores PRIMARY KEY (survey_id, position_m), 
	CONSTRAINT fk_electrical_scores_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "electrical_scores" VALUES(2,0.0,0.355072464,0.038043478,0,2.83682455308003733662e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0, "rho_100 mean": 0.2069, "rho_100 std": 0.0949, "rho_200 mean": 0.1881, "rho_200 std": 0.1338, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,2.0,0.355072464,0.038043478,0,2.28069468646741935202e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0, "rho_100 mean": 0.2069, "rho_100 std": 0.0949, "rho_200 mean": 0.1881, "rho_200 std": 0.1338, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,4.0,0.391304348,0.038043478,0,2.11931911619161938986e+00,0,'{"sp_mv mean": 0.5249, "sp_mv std": 0.0, "rho_100 mean": 0.2885, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1866, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,6.0,0.378623188,0.038043478,0,2.64178936376624529103e+00,0,'{"sp_mv mean": 0.5187, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.3376, "rho_200 mean": 0.0, "rho_200 std": 0.1437, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,8.0,0.40942029,0.038043478,0,2.57933988584523410381e+00,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,10.0,0.40942029,0.038043478,0,2.55976405770679660278e+00,0,'{"sp_mv mean": 0.783, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.217, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,12.0,0.326086957,0.038043478,0,2.47296470221941522282e+00,0,'{"sp_mv mean": 0.3763, "sp_mv std": 0.0395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.1043, "rho_400 mean": 0.0, "rho_400 std": 0.4799}');
INSERT INTO "electrical_scores" VALUES(2,14.0,0.375,0.038043478,0,2.4607277109611622734e+00,0,'{"sp_mv mean": 0.4301, "sp_mv std": 0.058, "rho_100 mean": 0.0, "rho_100 std": 0.3591, "rho_200 mean": 0.0, "rho_200 std": 0.1529, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,16.0,0.304347826,0.038043478,0,2.76230228243361652928e+00,0,'{"sp_mv mean": 0.2554, "sp_mv std": 0.2359, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0908, "rho_400 mean": 0.0, "rho_400 std": 0.4178}');
INSERT INTO "electrical_scores" VALUES(2,18.0,0.344202899,0.038043478,0,2.96684548133523762203e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(2,20.0,0.344202899,0.038043478,0,2.86541944750161547972e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.3395, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.6014}');
INSERT INTO "electrical_scores" VALUES(2,22.0,0.367753623,0.038043478,0,2.26581959949867517423e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.4539, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.5461, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,24.0,0.376811594,0.038043478,0,1.75032177535462940554e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3103, "rho_200 std": 0.0, "rho_400 mean": 0.6897, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,26.0,0.347826087,0.038043478,0,1.89384025491063834323e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1676, "rho_100 std": 0.1127, "rho_200 mean": 0.2233, "rho_200 std": 0.0, "rho_400 mean": 0.4964, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,28.0,0.405797101,0.038043478,0,1.66386610941383095152e+00,0,'{"sp_mv mean": 0.5569, "sp_mv std": 0.0, "rho_100 mean": 0.2649, "rho_100 std": 0.1781, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,30.0,0.423913043,0.038043478,0,1.34836617712813633396e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.1768, "rho_100 mean": 0.4922, "rho_100 std": 0.331, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,32.0,0.452898551,0.038043478,0,9.47167693112804798261e-01,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,34.0,0.452898551,0.038043478,0,1.18145065487953715432e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 1.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,36.0,0.278985507,0.038043478,0,2.02389232695364906788e+00,0,'{"sp_mv mean": 0.0414, "sp_mv std": 0.0348, "rho_100 mean": 0.0, "rho_100 std": 0.2153, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.2866, "rho_400 std": 0.4219}');
INSERT INTO "electrical_scores" VALUES(2,38.0,0.257246377,0.038043478,0,3.0773576614825617348e+00,0,'{"sp_mv mean": 0.0321, "sp_mv std": 0.0, "rho_100 mean": 0.1098, "rho_100 std": 0.1668, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.222, "rho_400 std": 0.4692}');
INSERT INTO "electrical_scores" VALUES(2,40.0,0.253623188,0.038043478,0,2.86630903831506689272e+00,0,'{"sp_mv mean": 0.0372, "sp_mv std": 0.0, "rho_100 mean": 0.1275, "rho_100 std": 0.0, "rho_200 mean": 0.1159, "rho_200 std": 0.0824, "rho_400 mean": 0.2576, "rho_400 std": 0.3793}');
INSERT INTO "electrical_scores" VALUES(2,42.0,0.315217391,0.038043478,0,2.49993105083493594165e+00,0,'{"sp_mv mean": 0.0446, "sp_mv std": 0.0, "rho_100 mean": 0.1527, "rho_100 std": 0.0, "rho_200 mean": 0.1389, "rho_200 std": 0.0987, "rho_400 mean": 0.5651, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,44.0,0.302536232,0.038043478,0,2.65694973426749037059e+00,0,'{"sp_mv mean": 0.0378, "sp_mv std": 0.0, "rho_100 mean": 0.2823, "rho_100 std": 0.0, "rho_200 mean": 0.1176, "rho_200 std": 0.0836, "rho_400 mean": 0.4787, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,46.0,0.237318841,0.038043478,0,2.64423479972015762484e+00,0,'{"sp_mv mean": 0.0283, "sp_mv std": 0.0238, "rho_100 mean": 0.2118, "rho_100 std": 0.0, "rho_200 mean": 0.0882, "rho_200 std": 0.0, "rho_400 mean": 0.3591, "rho_400 std": 0.2887}');
INSERT INTO "electrical_scores" VALUES(2,48.0,0.358695652,0.038043478,0,2.56279505702616,0,'{"sp_mv mean": 0.065, "sp_mv std": 0.0, "rho_100 mean": 0.4854, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4496, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,50.0,0.346014493,0.038043478,0,3.24632247518149918974e+00,0,'{"sp_mv mean": 0.059, "sp_mv std": 0.0, "rho_100 mean": 0.4405, "rho_100 std": 0.0926, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4079, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,52.0,0.365942029,0.038043478,0,2.73889414612271409055e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.5192, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.4808, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,54.0,0.317028986,0.038043478,0,3.7320586559969783913e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.3426, "rho_100 std": 0.2385, "rho_200 mean": 0.0, "rho_200 std": 0.1015, "rho_400 mean": 0.3173, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,56.0,0.389492754,0.038043478,0,4.82140980304979471782e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,58.0,0.389492754,0.038043478,0,4.66296392017231742244e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0589, "rho_100 mean": 0.2401, "rho_100 std": 0.7011, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,60.0,0.387681159,0.038043478,0,2.81175787711034708138e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0723, "rho_100 mean": 0.0, "rho_100 std": 0.4478, "rho_200 mean": 0.48, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,62.0,0.367753623,0.038043478,0,2.72191331459234975298e+00,0,'{"sp_mv mean": 0.3025, "sp_mv std": 0.3542, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3433, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,64.0,0.364130435,0.038043478,0,2.77168316035860673451e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,66.0,0.364130435,0.038043478,0,2.55362502343723196673e+00,0,'{"sp_mv mean": 0.3225, "sp_mv std": 0.0551, "rho_100 mean": 0.1534, "rho_100 std": 0.1031, "rho_200 mean": 0.3659, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,68.0,0.278985507,0.038043478,0,3.26680571541060160711e+00,0,'{"sp_mv mean": 0.1534, "sp_mv std": 0.1796, "rho_100 mean": 0.073, "rho_100 std": 0.1624, "rho_200 mean": 0.1741, "rho_200 std": 0.2576, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,70.0,0.110507246,0.038043478,1,9.53807763237397132627e+00,0,'{"sp_mv mean": 0.0591, "sp_mv std": 0.1641, "rho_100 mean": 0.1592, "rho_100 std": 0.1204, "rho_200 mean": 0.0, "rho_200 std": 0.1686, "rho_400 mean": 0.0833, "rho_400 std": 0.2453}');
INSERT INTO "electrical_scores" VALUES(2,72.0,0.076086957,0.038043478,1,1.68771022670443961999e+01,1,'{"sp_mv mean": 0.0115, "sp_mv std": 0.157, "rho_100 mean": 0.1524, "rho_100 std": 0.1326, "rho_200 mean": 0.0951, "rho_200 std": 0.1369, "rho_400 mean": 0.146, "rho_400 std": 0.1685}');
INSERT INTO "electrical_scores" VALUES(2,74.0,0.043478261,0.038043478,1,2.18914845454934798847e+01,1,'{"sp_mv mean": 0.0605, "sp_mv std": 0.1118, "rho_100 mean": 0.1638, "rho_100 std": 0.1118, "rho_200 mean": 0.1361, "rho_200 std": 0.1154, "rho_400 mean": 0.1584, "rho_400 std": 0.1421}');
INSERT INTO "electrical_scores" VALUES(2,76.0,0.036231884,0.038043478,1,24.201688277693,1,'{"sp_mv mean": 0.1491, "sp_mv std": 0.1045, "rho_100 mean": 0.0872, "rho_100 std": 0.0908, "rho_200 mean": 0.1272, "rho_200 std": 0.1272, "rho_400 mean": 0.1811, "rho_400 std": 0.1329}');
INSERT INTO "electrical_scores" VALUES(2,78.0,0.052536232,0.038043478,1,2.48162156329879657334e+01,1,'{"sp_mv mean": 0.0934, "sp_mv std": 0.139, "rho_100 mean": 0.0979, "rho_100 std": 0.0531, "rho_200 mean": 0.1212, "rho_200 std": 0.1428, "rho_400 mean": 0.1447, "rho_400 std": 0.2079}');
INSERT INTO "electrical_scores" VALUES(2,80.0,0.10326087,0.038043478,1,2.43428032314668065785e+01,1,'{"sp_mv mean": 0.1162, "sp_mv std": 0.073, "rho_100 mean": 0.1217, "rho_100 std": 0.1729, "rho_200 mean": 0.1507, "rho_200 std": 0.0, "rho_400 mean": 0.1799, "rho_400 std": 0.1856}');
INSERT INTO "electrical_scores" VALUES(2,82.0,0.061594203,0.038043478,1,2.36101595466411531267e+01,1,'{"sp_mv mean": 0.1052, "sp_mv std": 0.0661, "rho_100 mean": 0.1102, "rho_100 std": 0.1321, "rho_200 mean": 0.1364, "rho_200 std": 0.0947, "rho_400 mean": 0.1629, "rho_400 std": 0.1924}');
INSERT INTO "electrical_scores" VALUES(2,84.0,0.032608696,0.038043478,1,2.29053677281727168239e+01,1,'{"sp_mv mean": 0.0816, "sp_mv std": 0.1215, "rho_100 mean": 0.1179, "rho_100 std": 0.1215, "rho_200 mean": 0.1248, "rho_200 std": 0.1248, "rho_400 mean": 0.1776, "rho_400 std": 0.1304}');
INSERT INTO "electrical_scores" VALUES(2,86.0,0.028985507,0.038043478,1,2.15194404271935653123e+01,1,'{"sp_mv mean": 0.1399, "sp_mv std": 0.1161, "rho_100 mean": 0.1127, "rho_100 std": 0.1161, "rho_200 mean": 0.1503, "rho_200 std": 0.1012, "rho_400 mean": 0.1389, "rho_400 std": 0.1246}');
INSERT INTO "electrical_scores" VALUES(2,88.0,0.059782609,0.038043478,1,1.71609886809401750444e+01,1,'{"sp_mv mean": 0.0786, "sp_mv std": 0.1132, "rho_100 mean": 0.023, "rho_100 std": 0.1698, "rho_200 mean": 0.1377, "rho_200 std": 0.1377, "rho_400 mean": 0.1961, "rho_400 std": 0.1439}');
INSERT INTO "electrical_scores" VALUES(2,90.0,0.123188406,0.038043478,1,1.09869055743807084722e+01,0,'{"sp_mv mean": 0.0839, "sp_mv std": 0.1835, "rho_100 mean": 0.0, "rho_100 std": 0.1835, "rho_200 mean": 0.0419, "rho_200 std": 0.1885, "rho_400 mean": 0.0932, "rho_400 std": 0.2255}');
INSERT INTO "electrical_scores" VALUES(2,92.0,0.22826087,0.038043478,0,5.24987735488918527693e+00,0,'{"sp_mv mean": 0.0201, "sp_mv std": 0.3468, "rho_100 mean": 0.0688, "rho_100 std": 0.1045, "rho_200 mean": 0.0, "rho_200 std": 0.1658, "rho_400 mean": 0.0, "rho_400 std": 0.2939}');
INSERT INTO "electrical_scores" VALUES(2,94.0,0.411231884,0.038043478,0,2.44680487067075924656e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,96.0,0.411231884,0.038043478,0,2.71512267396365292171e+00,0,'{"sp_mv mean": 0.1464, "sp_mv std": 0.1228, "rho_100 mean": 0.5009, "rho_100 std": 0.2299, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,98.0,0.389492754,0.038043478,0,2.49541950710007220948e+00,0,'{"sp_mv mean": 0.0789, "sp_mv std": 0.0, "rho_100 mean": 0.2702, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.6509, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,100.0,0.423913043,0.038043478,0,2.15640681887523388837e+00,0,'{"sp_mv mean": 0.19, "sp_mv std": 0.1595, "rho_100 mean": 0.6505, "rho_100 std": 0.0, "rho_200 mean": 0.0, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,102.0,0.391304348,0.038043478,0,1.82017517480758561632e+00,0,'{"sp_mv mean": 0.0985, "sp_mv std": 0.0827, "rho_100 mean": 0.0, "rho_100 std": 0.5122, "rho_200 mean": 0.3067, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,104.0,0.403985507,0.038043478,0,1.96553312798116963655e+00,0,'{"sp_mv mean": 0.1396, "sp_mv std": 0.1171, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.4344, "rho_200 std": 0.3089, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,106.0,0.391304348,0.038043478,0,2.11910527688481042929e+00,0,'{"sp_mv mean": 0.1145, "sp_mv std": 0.0961, "rho_100 mean": 0.0, "rho_100 std": 0.1798, "rho_200 mean": 0.3563, "rho_200 std": 0.2533, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,108.0,0.385869565,0.038043478,0,2.54488944236897829398e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.5191, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.281, "rho_200 std": 0.1998, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,110.0,0.429347826,0.038043478,0,1.81573189226209397162e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.2124, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.7876, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,112.0,0.387681159,0.038043478,0,1.77227131773419044336e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0688, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.2552, "rho_200 std": 0.676, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,114.0,0.351449275,0.038043478,0,2.49210920321793549803e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,116.0,0.351449275,0.038043478,0,2.89184106128886808662e+00,0,'{"sp_mv mean": 0.2294, "sp_mv std": 0.0, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.3853, "rho_200 std": 0.3853, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,118.0,0.385869565,0.038043478,0,3.6229495749874383037e+00,0,'{"sp_mv mean": 0.3509, "sp_mv std": 0.06, "rho_100 mean": 0.0, "rho_100 std": 0.0, "rho_200 mean": 0.5892, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,120.0,0.34057971,0.038043478,0,2.90668064635122691541e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,122.0,0.34057971,0.038043478,0,2.91539263424763861465e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0395, "rho_100 mean": 0.11, "rho_100 std": 0.074, "rho_200 mean": 0.3883, "rho_200 std": 0.3883, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,124.0,0.365942029,0.038043478,0,3.28038917789639,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.153, "rho_100 std": 0.1029, "rho_200 mean": 0.2039, "rho_200 std": 0.5402, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,126.0,0.389492754,0.038043478,0,3.17950219271331491199e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1922, "rho_100 std": 0.1292, "rho_200 mean": 0.0, "rho_200 std": 0.6785, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,128.0,0.355072464,0.038043478,0,2.54892954755123035681e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1318, "rho_100 std": 0.0886, "rho_200 mean": 0.3144, "rho_200 std": 0.4652, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,130.0,0.39673913,0.038043478,0,2.27894926638888861702e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.2464, "rho_100 std": 0.1657, "rho_200 mean": 0.5879, "rho_200 std": 0.0, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,132.0,0.378623188,0.038043478,0,2.65764293899480685823e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,134.0,0.378623188,0.038043478,0,2.69778828272348247807e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
INSERT INTO "electrical_scores" VALUES(2,136.0,0.378623188,0.038043478,0,2.72794343243877346338e+00,0,'{"sp_mv mean": 0.0, "sp_mv std": 0.0, "rho_100 mean": 0.1998, "rho_100 std": 0.1343, "rho_200 mean": 0.4766, "rho_200 std": 0.1893, "rho_400 mean": 0.0, "rho_400 std": 0.0}');
CREATE TABLE electrical_values (
	survey_id INTEGER NOT NULL, 
	channel TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	value DOUBLE NOT NULL, 
	CONSTRAINT pk_electrical_values PRIMARY KEY (survey_id, channel, position_m), 
	CONSTRAINT fk_electrical_values_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "electrical_values" VALUES(2,'rho_100',0.0,86.9);
INSERT INTO "electrical_values" VALUES(2,'rho_100',2.0,90.16);
INSERT INTO "electrical_values" VALUES(2,'rho_100',4.0,86.09);
INSERT INTO "electrical_values" VALUES(2,'rho_100',6.0,82.97);
INSERT INTO "electrical_values" VALUES(2,'rho_100',8.0,79.19);
INSERT INTO "electrical_values" VALUES(2,'rho_100',10.0,74.53);
INSERT INTO "electrical_values" VALUES(2,'rho_100',12.0,73.42);
INSERT INTO "electrical_values" VALUES(2,'rho_100',14.0,77.68);
INSERT INTO "electrical_values" VALUES(2,'rho_100',16.0,85.63);
INSERT INTO "electrical_values" VALUES(2,'rho_100',18.0,85.18);
INSERT INTO "electrical_values" VALUES(2,'rho_100',20.0,80.08);
INSERT INTO "electrical_values" VALUES(2,'rho_100',22.0,77.83);
INSERT INTO "electrical_values" VALUES(2,'rho_100',24.0,78.3);
INSERT INTO "electrical_values" VALUES(2,'rho_100',26.0,74.5);
INSERT INTO "electrical_values" VALUES(2,'rho_100',28.0,71.79);
INSERT INTO "electrical_values" VALUES(2,'rho_100',30.0,77.03);
INSERT INTO "electrical_values" VALUES(2,'rho_100',32.0,77.27);
INSERT INTO "electrical_values" VALUES(2,'rho_100',34.0,74.28);
INSERT INTO "electrical_values" VALUES(2,'rho_100',36.0,81.65);
INSERT INTO "electrical_values" VALUES(2,'rho_100',38.0,85.74);
INSERT INTO "electrical_values" VALUES(2,'rho_100',40.0,89.46);
INSERT INTO "electrical_values" VALUES(2,'rho_100',42.0,91.82);
INSERT INTO "electrical_values" VALUES(2,'rho_100',44.0,93.58);
INSERT INTO "electrical_values" VALUES(2,'rho_100',46.0,98.86);
INSERT INTO "electrical_values" VALUES(2,'rho_100',48.0,103.55);
INSERT INTO "electrical_values" VALUES(2,'rho_100',50.0,104.01);
INSERT INTO "electrical_values" VALUES(2,'rho_100',52.0,102.84);
INSERT INTO "electrical_values" VALUES(2,'rho_100',54.0,102.8);
INSERT INTO "electrical_values" VALUES(2,'rho_100',56.0,90.69);
INSERT INTO "electrical_values" VALUES(2,'rho_100',58.0,84.51);
INSERT INTO "electrical_values" VALUES(2,'rho_100',60.0,74.85);
INSERT INTO "electrical_values" VALUES(2,'rho_100',62.0,75.46);
INSERT INTO "electrical_values" VALUES(2,'rho_100',64.0,73.88);
INSERT INTO "electrical_values" VALUES(2,'rho_100',66.0,72.85);
INSERT INTO "electrical_values" VALUES(2,'rho_100',68.0,73.83);
INSERT INTO "electrical_values" VALUES(2,'rho_100',70.0,69.92);
INSERT INTO "electrical_values" VALUES(2,'rho_100',72.0,61.76);
INSERT INTO "electrical_values" VALUES(2,'rho_100',74.0,53.24);
INSERT INTO "electrical_values" VALUES(2,'rho_100',76.0,45.91);
INSERT INTO "electrical_values" VALUES(2,'rho_100',78.0,44.38);
INSERT INTO "electrical_values" VALUES(2,'rho_100',80.0,43.1);
INSERT INTO "electrical_values" VALUES(2,'rho_100',82.0,45.92);
INSERT INTO "electrical_values" VALUES(2,'rho_100',84.0,56.72);
INSERT INTO "electrical_values" VALUES(2,'rho_100',86.0,69.38);
INSERT INTO "electrical_values" VALUES(2,'rho_100',88.0,75.78);
INSERT INTO "electrical_values" VALUES(2,'rho_100',90.0,86.54);
INSERT INTO "electrical_values" VALUES(2,'rho_100',92.0,88.98);
INSERT INTO "electrical_values" VALUES(2,'rho_100',94.0,90.36);
INSERT INTO "electrical_values" VALUES(2,'rho_100',96.0,91.95);
INSERT INTO "electrical_values" VALUES(2,'rho_100',98.0,88.03);
INSERT INTO "electrical_values" VALUES(2,'rho_100',100.0,86.98);
INSERT INTO "electrical_values" VALUES(2,'rho_100',102.0,79.91);
INSERT INTO "electrical_values" VALUES(2,'rho_100',104.0,77.32);
INSERT INTO "electrical_values" VALUES(2,'rho_100',106.0,73.79);
INSERT INTO "electrical_values" VALUES(2,'rho_100',108.0,74.41);
INSERT INTO "electrical_values" VALUES(2,'rho_100',110.0,75.43);
INSERT INTO "electrical_values" VALUES(2,'rho_100',112.0,83.51);
INSERT INTO "electrical_values" VALUES(2,'rho_100',114.0,82.51);
INSERT INTO "electrical_values" VALUES(2,'rho_100',116.0,76.28);
INSERT INTO "electrical_values" VALUES(2,'rho_100',118.0,76.68);
INSERT INTO "electrical_values" VALUES(2,'rho_100',120.0,74.75);
INSERT INTO "electrical_values" VALUES(2,'rho_100',122.0,73.64);
INSERT INTO "electrical_values" VALUES(2,'rho_100',124.0,71.55);
INSERT INTO "electrical_values" VALUES(2,'rho_100',126.0,74.51);
INSERT INTO "electrical_values" VALUES(2,'rho_100',128.0,70.83);
INSERT INTO "electrical_values" VALUES(2,'rho_100',130.0,71.12);
INSERT INTO "electrical_values" VALUES(2,'rho_100',132.0,71.62);
INSERT INTO "electrical_values" VALUES(2,'rho_100',134.0,75.81);
INSERT INTO "electrical_values" VALUES(2,'rho_100',136.0,74.06);
INSERT INTO "electrical_values" VALUES(2,'rho_200',0.0,130.54);
INSERT INTO "electrical_values" VALUES(2,'rho_200',2.0,129.43);
INSERT INTO "electrical_values" VALUES(2,'rho_200',4.0,129.49);
INSERT INTO "electrical_values" VALUES(2,'rho_200',6.0,137.3);
INSERT INTO "electrical_values" VALUES(2,'rho_200',8.0,134.63);
INSERT INTO "electrical_values" VALUES(2,'rho_200',10.0,139.33);
INSERT INTO "electrical_values" VALUES(2,'rho_200',12.0,137.86);
INSERT INTO "electrical_values" VALUES(2,'rho_200',14.0,145.85);
INSERT INTO "electrical_values" VALUES(2,'rho_200',16.0,144.48);
INSERT INTO "electrical_values" VALUES(2,'rho_200',18.0,141.07);
INSERT INTO "electrical_values" VALUES(2,'rho_200',20.0,143.08);
INSERT INTO "electrical_values" VALUES(2,'rho_200',22.0,130.08);
INSERT INTO "electrical_values" VALUES(2,'rho_200',24.0,127.32);
INSERT INTO "electrical_values" VALUES(2,'rho_200',26.0,127.92);
INSERT INTO "electrical_values" VALUES(2,'rho_200',28.0,131.14);
INSERT INTO "electrical_values" VALUES(2,'rho_200',30.0,139.62);
INSERT INTO "electrical_values" VALUES(2,'rho_200',32.0,142.47);
INSERT INTO "electrical_values" VALUES(2,'rho_200',34.0,140.09);
INSERT INTO "electrical_values" VALUES(2,'rho_200',36.0,129.63);
INSERT INTO "electrical_values" VALUES(2,'rho_200',38.0,135.68);
INSERT INTO "electrical_values" VALUES(2,'rho_200',40.0,130.29);
INSERT INTO "electrical_values" VALUES(2,'rho_200',42.0,126.89);
INSERT INTO "electrical_values" VALUES(2,'rho_200',44.0,130.61);
INSERT INTO "electrical_values" VALUES(2,'rho_200',46.0,130.61);
INSERT INTO "electrical_values" VALUES(2,'rho_200',48.0,128.55);
INSERT INTO "electrical_values" VALUES(2,'rho_200',50.0,141.41);
INSERT INTO "electrical_values" VALUES(2,'rho_200',52.0,133.6);
INSERT INTO "electrical_values" VALUES(2,'rho_200',54.0,132.24);
INSERT INTO "electrical_values" VALUES(2,'rho_200',56.0,133.08);
INSERT INTO "electrical_values" VALUES(2,'rho_200',58.0,141.56);
INSERT INTO "electrical_values" VALUES(2,'rho_200',60.0,142.02);
INSERT INTO "electrical_values" VALUES(2,'rho_200',62.0,148.41);
INSERT INTO "electrical_values" VALUES(2,'rho_200',64.0,154.86);
INSERT INTO "electrical_values" VALUES(2,'rho_200',66.0,154.53);
INSERT INTO "electrical_values" VALUES(2,'rho_200',68.0,151.68);
INSERT INTO "electrical_values" VALUES(2,'rho_200',70.0,141.55);
INSERT INTO "electrical_values" VALUES(2,'rho_200',72.0,126.17);
INSERT INTO "electrical_values" VALUES(2,'rho_200',74.0,106.35);
INSERT INTO "electrical_values" VALUES(2,'rho_200',76.0,86.39);
INSERT INTO "electrical_values" VALUES(2,'rho_200',78.0,79.28);
INSERT INTO "electrical_values" VALUES(2,'rho_200',80.0,77.44);
INSERT INTO "electrical_values" VALUES(2,'rho_200',82.0,77.41);
INSERT INTO "electrical_values" VALUES(2,'rho_200',84.0,85.74);
INSERT INTO "electrical_values" VALUES(2,'rho_200',86.0,96.75);
INSERT INTO "electrical_values" VALUES(2,'rho_200',88.0,112.55);
INSERT INTO "electrical_values" VALUES(2,'rho_200',90.0,133.73);
INSERT INTO "electrical_values" VALUES(2,'rho_200',92.0,142.75);
INSERT INTO "electrical_values" VALUES(2,'rho_200',94.0,150.05);
INSERT INTO "electrical_values" VALUES(2,'rho_200',96.0,146.36);
INSERT INTO "electrical_values" VALUES(2,'rho_200',98.0,141.47);
INSERT INTO "electrical_values" VALUES(2,'rho_200',100.0,132.38);
INSERT INTO "electrical_values" VALUES(2,'rho_200',102.0,126.98);
INSERT INTO "electrical_values" VALUES(2,'rho_200',104.0,128.2);
INSERT INTO "electrical_values" VALUES(2,'rho_200',106.0,131.61);
INSERT INTO "electrical_values" VALUES(2,'rho_200',108.0,132.5);
INSERT INTO "electrical_values" VALUES(2,'rho_200',110.0,133.62);
INSERT INTO "electrical_values" VALUES(2,'rho_200',112.0,127.08);
INSERT INTO "electrical_values" VALUES(2,'rho_200',114.0,116.35);
INSERT INTO "electrical_values" VALUES(2,'rho_200',116.0,112.73);
INSERT INTO "electrical_values" VALUES(2,'rho_200',118.0,105.22);
INSERT INTO "electrical_values" VALUES(2,'rho_200',120.0,110.93);
INSERT INTO "electrical_values" VALUES(2,'rho_200',122.0,117.1);
INSERT INTO "electrical_values" VALUES(2,'rho_200',124.0,129.71);
INSERT INTO "electrical_values" VALUES(2,'rho_200',126.0,137.35);
INSERT INTO "electrical_values" VALUES(2,'rho_200',128.0,150.87);
INSERT INTO "electrical_values" VALUES(2,'rho_200',130.0,153.21);
INSERT INTO "electrical_values" VALUES(2,'rho_200',132.0,159.45);
INSERT INTO "electrical_values" VALUES(2,'rho_200',134.0,152.93);
INSERT INTO "electrical_values" VALUES(2,'rho_200',136.0,154.22);
INSERT INTO "electrical_values" VALUES(2,'rho_400',0.0,243.56);
INSERT INTO "electrical_values" VALUES(2,'rho_400',2.0,247.69);
INSERT INTO "electrical_values" VALUES(2,'rho_400',4.0,247.92);
INSERT INTO "electrical_values" VALUES(2,'rho_400',6.0,249.05);
INSERT INTO "electrical_values" VALUES(2,'rho_400',8.0,249.25);
INSERT INTO "electrical_values" VALUES(2,'rho_400',10.0,253.83);
INSERT INTO "electrical_values" VALUES(2,'rho_400',12.0,260.32);
INSERT INTO "electrical_values" VALUES(2,'rho_400',14.0,270.05);
INSERT INTO "electrical_values" VALUES(2,'rho_400',16.0,270.36);
INSERT INTO "electrical_values" VALUES(2,'rho_400',18.0,251.38);
INSERT INTO "electrical_values" VALUES(2,'rho_400',20.0,244.25);
INSERT INTO "electrical_values" VALUES(2,'rho_400',22.0,238.22);
INSERT INTO "electrical_values" VALUES(2,'rho_400',24.0,240.4);
INSERT INTO "electrical_values" VALUES(2,'rho_400',26.0,241.3);
INSERT INTO "electrical_values" VALUES(2,'rho_400',28.0,246.38);
INSERT INTO "electrical_values" VALUES(2,'rho_400',30.0,248.0);
INSERT INTO "electrical_values" VALUES(2,'rho_400',32.0,257.05);
INSERT INTO "electrical_values" VALUES(2,'rho_400',34.0,252.36);
INSERT INTO "electrical_values" VALUES(2,'rho_400',36.0,251.42);
INSERT INTO "electrical_values" VALUES(2,'rho_400',38.0,237.13);
INSERT INTO "electrical_values" VALUES(2,'rho_400',40.0,226.71);
INSERT INTO "electrical_values" VALUES(2,'rho_400',42.0,216.59);
INSERT INTO "electrical_values" VALUES(2,'rho_400',44.0,222.12);
INSERT INTO "electrical_values" VALUES(2,'rho_400',46.0,225.05);
INSERT INTO "electrical_values" VALUES(2,'rho_400',48.0,231.1);
INSERT INTO "electrical_values" VALUES(2,'rho_400',50.0,241.99);
INSERT INTO "electrical_values" VALUES(2,'rho_400',52.0,236.37);
INSERT INTO "electrical_values" VALUES(2,'rho_400',54.0,245.11);
INSERT INTO "electrical_values" VALUES(2,'rho_400',56.0,244.06);
INSERT INTO "electrical_values" VALUES(2,'rho_400',58.0,252.12);
INSERT INTO "electrical_values" VALUES(2,'rho_400',60.0,257.08);
INSERT INTO "electrical_values" VALUES(2,'rho_400',62.0,259.19);
INSERT INTO "electrical_values" VALUES(2,'rho_400',64.0,261.36);
INSERT INTO "electrical_values" VALUES(2,'rho_400',66.0,257.09);
INSERT INTO "electrical_values" VALUES(2,'rho_400',68.0,260.56);
INSERT INTO "electrical_values" VALUES(2,'rho_400',70.0,257.55);
INSERT INTO "electrical_values" VALUES(2,'rho_400',72.0,241.71);
INSERT INTO "electrical_values" VALUES(2,'rho_400',74.0,200.63);
INSERT INTO "electrical_values" VALUES(2,'rho_400',76.0,166.13);
INSERT INTO "electrical_values" VALUES(2,'rho_400',78.0,145.87);
INSERT INTO "electrical_values" VALUES(2,'rho_400',80.0,136.28);
INSERT INTO "electrical_values" VALUES(2,'rho_400',82.0,140.25);
INSERT INTO "electrical_values" VALUES(2,'rho_400',84.0,157.61);
INSERT INTO "electrical_values" VALUES(2,'rho_400',86.0,189.37);
INSERT INTO "electrical_values" VALUES(2,'rho_400',88.0,221.76);
INSERT INTO "electrical_values" VALUES(2,'rho_400',90.0,245.25);
INSERT INTO "electrical_values" VALUES(2,'rho_400',92.0,255.77);
INSERT INTO "electrical_values" VALUES(2,'rho_400',94.0,258.6);
INSERT INTO "electrical_values" VALUES(2,'rho_400',96.0,260.43);
INSERT INTO "electrical_values" VALUES(2,'rho_400',98.0,262.36);
INSERT INTO "electrical_values" VALUES(2,'rho_400',100.0,256.23);
INSERT INTO "electrical_values" VALUES(2,'rho_400',102.0,259.0);
INSERT INTO "electrical_values" VALUES(2,'rho_400',104.0,254.82);
INSERT INTO "electrical_values" VALUES(2,'rho_400',106.0,251.35);
INSERT INTO "electrical_values" VALUES(2,'rho_400',108.0,248.78);
INSERT INTO "electrical_values" VALUES(2,'rho_400',110.0,253.45);
INSERT INTO "electrical_values" VALUES(2,'rho_400',112.0,249.85);
INSERT INTO "electrical_values" VALUES(2,'rho_400',114.0,251.07);
INSERT INTO "electrical_values" VALUES(2,'rho_400',116.0,255.83);
INSERT INTO "electrical_values" VALUES(2,'rho_400',118.0,254.55);
INSERT INTO "electrical_values" VALUES(2,'rho_400',120.0,261.09);
INSERT INTO "electrical_values" VALUES(2,'rho_400',122.0,267.68);
INSERT INTO "electrical_values" VALUES(2,'rho_400',124.0,268.06);
INSERT INTO "electrical_values" VALUES(2,'rho_400',126.0,265.28);
INSERT INTO "electrical_values" VALUES(2,'rho_400',128.0,259.33);
INSERT INTO "electrical_values" VALUES(2,'rho_400',130.0,259.18);
INSERT INTO "electrical_values" VALUES(2,'rho_400',132.0,253.51);
INSERT INTO "electrical_values" VALUES(2,'rho_400',134.0,248.65);
INSERT INTO "electrical_values" VALUES(2,'rho_400',136.0,250.47);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',0.0,-16.21);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',2.0,-17.94);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',4.0,-18.59);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',6.0,-19.01);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',8.0,-19.5);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',10.0,-21.19);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',12.0,-19.51);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',14.0,-17.77);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',16.0,-16.93);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',18.0,-15.11);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',20.0,-10.73);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',22.0,-10.66);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',24.0,-8.39);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',26.0,-7.5);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',28.0,-10.07);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',30.0,-9.47);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',32.0,-9.58);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',34.0,-12.28);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',36.0,-14.01);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',38.0,-14.96);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',40.0,-14.6);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',42.0,-15.91);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',44.0,-14.06);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',46.0,-14.17);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',48.0,-13.3);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',50.0,-11.33);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',52.0,-11.69);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',54.0,-11.48);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',56.0,-11.16);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',58.0,-11.95);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',60.0,-8.28);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',62.0,-8.34);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',64.0,-6.01);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',66.0,-3.5);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',68.0,-4.98);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',70.0,-7.06);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',72.0,-10.75);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',74.0,-18.45);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',76.0,-24.23);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',78.0,-30.17);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',80.0,-31.78);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',82.0,-33.69);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',84.0,-31.52);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',86.0,-25.56);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',88.0,-20.77);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',90.0,-14.24);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',92.0,-10.32);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',94.0,-14.06);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',96.0,-13.28);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',98.0,-12.37);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',100.0,-14.99);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',102.0,-14.5);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',104.0,-16.27);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',106.0,-13.44);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',108.0,-12.03);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',110.0,-9.98);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',112.0,-8.23);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',114.0,-8.49);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',116.0,-7.86);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',118.0,-6.28);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',120.0,-9.27);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',122.0,-11.01);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',124.0,-11.36);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',126.0,-10.05);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',128.0,-10.67);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',130.0,-10.47);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',132.0,-8.87);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',134.0,-10.61);
INSERT INTO "electrical_values" VALUES(2,'sp_mv',136.0,-9.59);
CREATE TABLE events (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	date DATETIME NOT NULL, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	text TEXT NOT NULL, 
	"by" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	withdrawn_by TEXT, 
	withdrawn_at DATETIME, 
	CONSTRAINT pk_events PRIMARY KEY (id), 
	CONSTRAINT fk_events_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "events" VALUES(1,1,'2025-03-01 00:00:00.000000',70.0,90.0,'blast in the crosscut','engineer','2026-12-25 02:16:28.704409',NULL,NULL);
CREATE TABLE expected_lines (
	"key" TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	CONSTRAINT pk_expected_lines PRIMARY KEY ("key")
);
CREATE TABLE lines (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	axis JSON, 
	on_plan BOOLEAN NOT NULL, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	recipe JSON, 
	baseline_date DATETIME, 
	last_date DATETIME, 
	measured_pct DOUBLE, 
	problem TEXT, 
	fingerprint TEXT, 
	zones_fingerprint TEXT, 
	rebuilds_asked INTEGER NOT NULL, former_names JSON, coverage JSON, 
	CONSTRAINT pk_lines PRIMARY KEY (id), 
	CONSTRAINT uq_lines_key UNIQUE ("key")
);
INSERT INTO "lines" VALUES(1,'drift-7','drift-7','{"origin_x_m": 0.0, "origin_y_m": 0.0, "direction_x": 1.0, "direction_y": 0.0}',0,40.0,135.0,'{"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216151182136, "velocity_m_s": 2454.5106674873555, "sigma_m_s": 200.4147547970464, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.031329120599446716, "velocity_m_s": 2389.9664624774778, "sigma_m_s": 232.9635460470725, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154506258, "velocity_m_s": 2332.157664133627, "sigma_m_s": 268.1981313753671, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null}, "accepted": false}','2025-01-15 00:00:00.000000','2025-04-15 00:00:00.000000',87.5,NULL,'58540fd0be9ac01eb53d5819862565c0a21f4664622b6e9dd2e0a45a775d1fe3','4f8ab577840ee3ae8e04785d1a2a70d668faf13394be130e88b4c6c72ce6a222',0,NULL,'[["H1", 60.0, 115.0, "2025-04-15T00:00:00"], ["H2", 60.0, 115.0, "2025-04-15T00:00:00"], ["H3", 60.0, 115.0, "2025-04-15T00:00:00"], ["wall", 60.0, 115.0, "2025-04-15T00:00:00"]]');
CREATE TABLE losses (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	since DATETIME NOT NULL, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	CONSTRAINT pk_losses PRIMARY KEY (id), 
	CONSTRAINT fk_losses_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "losses" VALUES(1,1,'2025-04-15 00:00:00.000000','H3',100.0,135.0);
CREATE TABLE "outbox" (
	id INTEGER NOT NULL, 
	alert_id INTEGER, 
	recipient TEXT NOT NULL, 
	step TEXT NOT NULL, 
	level TEXT NOT NULL, 
	title TEXT NOT NULL, 
	body TEXT NOT NULL, 
	state TEXT NOT NULL, 
	tries INTEGER NOT NULL, 
	queued_at DATETIME NOT NULL, 
	next_try_at DATETIME, 
	sent_at DATETIME, 
	receipts JSON, 
	CONSTRAINT pk_outbox PRIMARY KEY (id), 
	CONSTRAINT fk_outbox_alert_id FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
INSERT INTO "outbox" VALUES(1,1,'0b97c6fec423bd85','opened','warning','minemon: WARNING: velocity drop of 7.8 %, drift-7, 60-100 m, interval H2','drift-7, 60-100 m, interval H2: 7.8 ± 0.6 % slower than on 15 Jan 2025.
The drop is largest at 70 m along the line. There the interval lies 20-38 m (± 0.1 m) from the working, by the boreholes.
Measured on 15 Apr 2025; first seen on 15 Mar 2025.
More than one survey shows it, and the drop is 12 times its standard error.
It is falling by 40.2 ± 6.5 % a year. At this rate it may be at the critical level by now: shoot the line.
Corroborated: the electrical survey of 20 Apr 2025 is anomalous there too.
What to do: Have the geotechnical engineer assess this stretch.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=1 (on minemon''s computer)
Alert 1, as of 25 Dec 2026 02:16.','pending',0,'2026-12-25 02:16:24.128431',NULL,NULL,NULL);
INSERT INTO "outbox" VALUES(2,2,'0b97c6fec423bd85','opened','warning','minemon: WARNING: signal lost, drift-7, 100-135 m, interval H3','drift-7, 100-135 m, interval H3: the reflection has been missing since 15 Apr 2025, so the velocity there is not measured.
What to do: Check the receivers there and shoot the line again. Broken rock can also end a reflection, so do not take this stretch for sound.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=2 (on minemon''s computer)
Alert 2, as of 25 Dec 2026 02:16.','pending',0,'2026-12-25 02:16:24.128431',NULL,NULL,NULL);
INSERT INTO "outbox" VALUES(3,3,'0b97c6fec423bd85','opened','warning','minemon: WARNING: delivery refused, drift-7','drift-7: notes 2025-05-15.sgy was refused: it is text, but no electrical or borehole table that minemon knows: it has no column position_m, and none that names a borehole. Head an electrical table with position_m, and sp_mv or rho_100 and the like; and a borehole table with well.
What to do: Mend the files and drop them again.
To stop the reminders, acknowledge it: http://127.0.0.1:8501/alerts?alert=3 (on minemon''s computer)
Alert 3, as of 25 Dec 2026 02:16.','pending',0,'2026-12-25 02:16:24.128431',NULL,NULL,NULL);
CREATE TABLE picks (
	survey_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	time_ms DOUBLE, 
	velocity_m_s DOUBLE, 
	velocity_min_m_s DOUBLE, 
	velocity_max_m_s DOUBLE, 
	average_velocity_m_s DOUBLE, 
	coherence DOUBLE, 
	CONSTRAINT pk_picks PRIMARY KEY (survey_id, horizon, position_m), 
	CONSTRAINT fk_picks_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "picks" VALUES(3,'H1',40.0,1.6324700505989447663e+01,2.45390157507735739267e+03,2.15339075957138402364e+03,2.91411979005362172748e+03,2.44311894650428894229e+03,9.88709885480222094855e-01);
INSERT INTO "picks" VALUES(3,'H1',45.0,1.63404145939019684874e+01,2.45252626475755096174e+03,2.27898678636716522298e+03,2.66679915724120382945e+03,2.441823748073250954e+03,0.988252536744247);
INSERT INTO "picks" VALUES(3,'H1',50.0,1.63503411470195203492e+01,2.45196232937608601791e+03,2.33267004571202824078e+03,2.58828881787722139048e+03,2.44086218470812718801e+03,9.88141689001835410444e-01);
INSERT INTO "picks" VALUES(3,'H1',55.0,1.6348555780119479408e+01,2.4516367850912479298e+03,2.34227468382596498491e+03,2.57499498447044743447e+03,2.44005497942460488052e+03,0.988223817029562);
INSERT INTO "picks" VALUES(3,'H1',60.0,1.63419474586056345799e+01,2.45133071608189220575e+03,2.3494925131135064476e+03,2.56508088791153750197e+03,2.43925689711597942733e+03,9.88339051226695408658e-01);
INSERT INTO "picks" VALUES(3,'H1',65.0,1.63387540555861754398e+01,2.4514221500054936768e+03,2.35228082561081464508e+03,2.56179162035107356129e+03,2.4383234749068788006e+03,9.88431883805668487497e-01);
INSERT INTO "picks" VALUES(3,'H1',70.0,1.63411056622472656836e+01,2.45145362971758095228e+03,2.35345704928609302441e+03,2.56039459836625655944e+03,2.43704521111907524756e+03,9.88548996694220472036e-01);
INSERT INTO "picks" VALUES(3,'H1',75.0,1.63440417496990697543e+01,2.45144403102645856056e+03,2.35435477462628432471e+03,2.55923395608728151268e+03,2.43531043604426895399e+03,9.88684539726362943135e-01);
INSERT INTO "picks" VALUES(3,'H1',80.0,1.63424585133162132417e+01,2.45156412453867596917e+03,2351.99089905126,2.56247756057599553958e+03,2.43332518910226281143e+03,9.88825955077322849007e-01);
INSERT INTO "picks" VALUES(3,'H1',85.0,1.6337109196926352439e+01,2.45124875401115878046e+03,2.35420725652692681257e+03,2.55899139878421874529e+03,2.43149864789867524461e+03,9.88921414022174927183e-01);
INSERT INTO "picks" VALUES(3,'H1',90.0,16.3320056390458,2.45052528647926874325e+03,2352.63245446739,2.5593252616012814541e+03,2.43023877286311380894e+03,9.88948340642319623228e-01);
INSERT INTO "picks" VALUES(3,'H1',95.0,1.63292291982135893135e+01,2.44965295364028361299e+03,2.35087602538607325195e+03,2.55956731046890399749e+03,2.42975463265362259324e+03,9.89068714645864210943e-01);
INSERT INTO "picks" VALUES(3,'H1',100.0,1.6328885184194444236e+01,2.44895119352366100423e+03,2.35265397442220910301e+03,2.5557784475968355765e+03,2.42991833246254509493e+03,9.89325353582130917473e-01);
INSERT INTO "picks" VALUES(3,'H1',105.0,1.63292744517909618195e+01,2.44834870413162525434e+03,2.34970420403111074857e+03,2558.11054324603,2.43035338864361756343e+03,9.89552249340129752575e-01);
INSERT INTO "picks" VALUES(3,'H1',110.0,16.3330512344763,2.44802742591945298052e+03,2.35035421332066607642e+03,2.55656658122747649022e+03,2.43069797549949544201e+03,9.89587254209519651126e-01);
INSERT INTO "picks" VALUES(3,'H1',115.0,1.63365841151187218827e+01,2.44821194284614102802e+03,2.34715377306335221878e+03,2.56099158702370732505e+03,2.43082035662848647923e+03,9.89526773549218696679e-01);
INSERT INTO "picks" VALUES(3,'H1',120.0,1.63352870623990256149e+01,2.44828221574309054628e+03,2.33991401567631419314e+03,2570.37305767497,2.43078037725998683535e+03,9.89588980778843718688e-01);
INSERT INTO "picks" VALUES(3,'H1',125.0,1.63304433342783212874e+01,2.44822780981033201897e+03,2.33476626812696804336e+03,2.57689414747272030575e+03,2.43071574066742505243e+03,9.89963109443217637029e-01);
INSERT INTO "picks" VALUES(3,'H1',130.0,1.63269488497979686769e+01,2.44877683455369515278e+03,2.29047346216268215353e+03,2.63993250452339634653e+03,2.43078448341166449605e+03,9.90808379817100237652e-01);
INSERT INTO "picks" VALUES(3,'H1',135.0,1.63353752734311470358e+01,2.45081751479791046222e+03,2191.94299879966,2.81794102082931294727e+03,2.43112132802133237429e+03,9.91972409964036128116e-01);
INSERT INTO "picks" VALUES(3,'H2',40.0,3.133109696801957611e+01,2.43726541524458889401e+03,1.9738168454806977934e+03,3.50710834855439225065e+03,2.44311894650428894229e+03,0.990653575193543);
INSERT INTO "picks" VALUES(3,'H2',45.0,3.13236939895712289687e+01,2.43420049961112135855e+03,2.16804203658256437856e+03,2.82347223458365851906e+03,2.44182374807325140871e+03,9.90308055181939539401e-01);
INSERT INTO "picks" VALUES(3,'H2',50.0,3.13302867142607688322e+01,2.43410187802349128102e+03,2.25690359619209220901e+03,2.65717906346787367507e+03,2.44086218470812718801e+03,9.89793712782300105779e-01);
INSERT INTO "picks" VALUES(3,'H2',55.0,3.13377690054795898788e+01,2.43393893209059206128e+03,2.27260596592766114559e+03,2.63223810876521292822e+03,2.44005497942460533524e+03,9.89294320620430100987e-01);
INSERT INTO "picks" VALUES(3,'H2',60.0,3.13413371617628300214e+01,2.4329929733700960241e+03,2.28391636012649360053e+03,2.6129584206680438001e+03,2.43925689711597942733e+03,9.88883693133008723208e-01);
INSERT INTO "picks" VALUES(3,'H2',65.0,3.13432369994960602355e+01,2.43161579987001368855e+03,2.28684184619703455613e+03,2.60533099974981678312e+03,2.4383234749068788006e+03,9.88640213425882374842e-01);
INSERT INTO "picks" VALUES(3,'H2',70.0,3.13445645274184414574e+01,2.42971868177475698764e+03,2.28715196237953523458e+03,2.60027338798105665763e+03,2.43704521111907524756e+03,9.88645232609053681294e-01);
INSERT INTO "picks" VALUES(3,'H2',75.0,3.13425791800709596657e+01,2.42770927720757754295e+03,2.28700083059410189893e+03,2.59559518468927672069e+03,2.43531043604426895399e+03,9.88932235636091561126e-01);
INSERT INTO "picks" VALUES(3,'H2',80.0,3.13373670877658625508e+01,2.42675548754911596925e+03,2.28205561412794895662e+03,2.60045361728963098351e+03,2.43332518910226281143e+03,9.89396388144590188673e-01);
INSERT INTO "picks" VALUES(3,'H2',85.0,3.13324288819806504599e+01,2.4266542445856175618e+03,2.28614673878581470484e+03,2.59427492027394509936e+03,2.43149864789867524461e+03,9.89724879497165699326e-01);
INSERT INTO "picks" VALUES(3,'H2',90.0,3.13319338827257887203e+01,2.42658093762253065516e+03,2.28454095262243754398e+03,2.59641819215130863077e+03,2.43023877286311380894e+03,9.89642118309234319895e-01);
INSERT INTO "picks" VALUES(3,'H2',95.0,3.13329274179884329507e+01,2.42573579271640528539e+03,2.2821731436460227086e+03,2.59778151826882185561e+03,2.42975463265362259324e+03,9.89175352619390824138e-01);
INSERT INTO "picks" VALUES(3,'H2',100.0,3.13274982103480681416e+01,2.42418028003349218129e+03,2.28489570544019034051e+03,2.59007518459962511776e+03,2.42991833246254554986e+03,9.88716363758712746268e-01);
INSERT INTO "picks" VALUES(3,'H2',105.0,3.13160574911252318494e+01,2.42202603754923165985e+03,2.27910048314958930851e+03,2.59320446458990500103e+03,2.43035338864361756343e+03,9.88659000404628507396e-01);
INSERT INTO "picks" VALUES(3,'H2',110.0,3.1308644774208630678e+01,2.42008990701748325597e+03,2.27908826578344041982e+03,2.5885057807777907329e+03,2.43069797549949498708e+03,9.89088859217195692785e-01);
INSERT INTO "picks" VALUES(3,'H2',115.0,3.13128431386931111997e+01,2.41922316570365865113e+03,2.27311822850238195309e+03,2.5950512050171673764e+03,2.43082035662848647923e+03,9.89816954264573611865e-01);
INSERT INTO "picks" VALUES(3,'H2',120.0,3.13253173343888882121e+01,2.41950221687022394697e+03,2.26163083720380382146e+03,2.61281527556660603294e+03,2.43078037725998683535e+03,9.90523198928216275227e-01);
INSERT INTO "picks" VALUES(3,'H2',125.0,3.13345290704955523617e+01,2.41973334539127108658e+03,2.25392751951518039267e+03,2.6251610114062050342e+03,2.43071574066742550714e+03,0.991022063534161);
INSERT INTO "picks" VALUES(3,'H2',130.0,3.13355490552561022354e+01,2.42037842266741972697e+03,2.18133110562810497864e+03,2.75431555281661667321e+03,2.43078448341166449605e+03,9.91415776057739339677e-01);
INSERT INTO "picks" VALUES(3,'H2',135.0,31.3301910856959,2.42454996655793183894e+03,2.02838657695716324271e+03,3.18970117363564895649e+03,2.43112132802133237429e+03,9.91850026211968494038e-01);
INSERT INTO "picks" VALUES(3,'H3',40.0,4.66398128819624560028e+01,2.42651514426747962711e+03,1.82883355527955200163e+03,4.88023293906784874727e+03,2.44311894650428894229e+03,9.85804838437656760774e-01);
INSERT INTO "picks" VALUES(3,'H3',45.0,4.66524748491560075063e+01,2.41814774440917381074e+03,2.06602042009211572803e+03,3.0371491274525324116e+03,2.441823748073250954e+03,9.86437022689093057081e-01);
INSERT INTO "picks" VALUES(3,'H3',50.0,4.66580970214927930311e+01,2.41680486020210491906e+03,2.18163751927109524336e+03,2.74508615258549389191e+03,2.44086218470812718801e+03,9.86479279968746514128e-01);
INSERT INTO "picks" VALUES(3,'H3',55.0,4.66601279133372273113e+01,2.41408233660374617096e+03,2.20048922317073356686e+03,2.70166181423689886293e+03,2.44005497942460533524e+03,9.86321628388975302215e-01);
INSERT INTO "picks" VALUES(3,'H3',60.0,4.66606980189194047153e+01,2.4123458313399391954e+03,2.21520617695305872991e+03,2.67072455960139723183e+03,2.43925689711597942733e+03,9.86120481837692186566e-01);
INSERT INTO "picks" VALUES(3,'H3',65.0,4.66614307818465121622e+01,2.41136589719719859198e+03,2.21976708483692618755e+03,2.66032368552824800638e+03,2.4383234749068788006e+03,9.85959277485562668452e-01);
INSERT INTO "picks" VALUES(3,'H3',70.0,4.66604949847181487126e+01,2.40953684365045137376e+03,2.22088216948896024398e+03,2.6535449281562487158e+03,2.43704521111907570227e+03,9.85869316915965132608e-01);
INSERT INTO "picks" VALUES(3,'H3',75.0,4.66572116990357201862e+01,2.4062245422094642891e+03,2.22037730473995179644e+03,2.64562826798639798655e+03,2.43531043604426895399e+03,0.985456746172777);
INSERT INTO "picks" VALUES(3,'H3',80.0,4.66498123626849121609e+01,2.4013107954351939953e+03,2.21089523326258313327e+03,2.64857524703676608618e+03,2.43332518910226235672e+03,9.84528261493438638929e-01);
INSERT INTO "picks" VALUES(3,'H3',85.0,4.66416724330203891213e+01,2.39700066154613114131e+03,2.21309499361467624102e+03,2.63341501302693040999e+03,2.43149864789867524461e+03,9.83494238749705096402e-01);
INSERT INTO "picks" VALUES(3,'H3',90.0,4.66397336560744690814e+01,2.39393360755583489664e+03,2.2086027347923586604e+03,2.63282982544543165195e+03,2.43023877286311380894e+03,0.982525150937671);
INSERT INTO "picks" VALUES(3,'H3',95.0,4.66428423158087568367e+01,2393.48603917678,2.20604006936271480302e+03,2.63594932662946393985e+03,2.42975463265362259324e+03,9.81697322878801181822e-01);
INSERT INTO "picks" VALUES(3,'H3',100.0,4.66464571984974796237e+01,2.39486044923091640152e+03,2.21249313483058767824e+03,2.62877905247539956691e+03,2.42991833246254554986e+03,0.981373998546113);
INSERT INTO "picks" VALUES(3,'H3',105.0,4.66449883533178137878e+01,2.39607871495191830039e+03,2208.08143377296,2.63939285072373331785e+03,2.43035338864361756343e+03,9.81760453840748392728e-01);
INSERT INTO "picks" VALUES(3,'H3',110.0,4.6638133613395879708e+01,2.39579494313167697333e+03,2.21004324592736838884e+03,2.63533643235211593493e+03,2.43069797549949544201e+03,9.82709494196152721912e-01);
INSERT INTO "picks" VALUES(3,'H3',115.0,4.66355521135638895202e+01,2.39409218761364854803e+03,2.20183262508000098032e+03,2.64468269616472616691e+03,2.43082035662848647923e+03,9.84013151028653165752e-01);
INSERT INTO "picks" VALUES(3,'H3',120.0,4.66392904225368170028e+01,2.39250723603344522425e+03,2185.19540147985,2.66958492775880131377e+03,2.43078037725998683535e+03,9.85349405573956116377e-01);
INSERT INTO "picks" VALUES(3,'H3',125.0,4.66485615180259358689e+01,2.39106065770838358735e+03,2.17391521312198074161e+03,2.68613504568721737095e+03,2.43071574066742505243e+03,9.86209786198796178879e-01);
INSERT INTO "picks" VALUES(3,'H3',130.0,4.66595498369865637746e+01,2.38820170268731362729e+03,2.07664944058841820142e+03,2.89448038146309136204e+03,2.43078448341166404133e+03,9.86562360145509242848e-01);
INSERT INTO "picks" VALUES(3,'H3',135.0,4.6663776949434215167e+01,2.37976358809110479343e+03,1.88029937275280190078e+03,3.74167017245770284713e+03,2.43112132802133237429e+03,9.86842789283789656451e-01);
INSERT INTO "picks" VALUES(4,'H1',40.0,1.6301480068879030227e+01,2.45509526275370672005e+03,2.15450520441202206722e+03,2.91535699126724830426e+03,2.42902075348237940478e+03,9.8996402644609315935e-01);
INSERT INTO "picks" VALUES(4,'H1',45.0,1.63308747199763892865e+01,2.45257960488155595164e+03,2.27908633999309040516e+03,2.66676779979279081084e+03,2.42801382839390817022e+03,9.89508679028475834904e-01);
INSERT INTO "picks" VALUES(4,'H1',50.0,1.63364402447921222005e+01,2.45173961351125171861e+03,2.33252363665264647357e+03,2.58796074282394556582e+03,2427.63779383248,9.88785167737617820549e-01);
INSERT INTO "picks" VALUES(4,'H1',55.0,1.63333613369952885814e+01,2.45085674276471763731e+03,2.34162184593779102207e+03,2.57404339315180232016e+03,2.42749943040741845826e+03,0.988251775163379);
INSERT INTO "picks" VALUES(4,'H1',60.0,1.63327531211068688321e+01,2.44992128434723690577e+03,2.34824788303128207181e+03,2.56346423609516477887e+03,2.42730242363639263196e+03,9.87959760896863214973e-01);
INSERT INTO "picks" VALUES(4,'H1',65.0,1.63364904438134743718e+01,2.44930308700082969143e+03,2.3503805461401116191e+03,2.55941502003418054297e+03,2.42689995625945675785e+03,9.87955121946728520576e-01);
INSERT INTO "picks" VALUES(4,'H1',70.0,1.63407301973706431397e+01,2.44900916251346689018e+03,2.35124349670493211299e+03,2.55766571794598939967e+03,2.4262803589720683703e+03,9.88129710386452364545e-01);
INSERT INTO "picks" VALUES(4,'H1',75.0,1.63426471045880532533e+01,2.44906938126046907198e+03,2.35222080712918022978e+03,2.55658276356911301268e+03,2.42573244323406061084e+03,0.988261197004137);
INSERT INTO "picks" VALUES(4,'H1',80.0,1.63428931390276765966e+01,2.44910017776446284191e+03,2.3497733560686820055e+03,2.55972384815962186624e+03,2425.7727795745,9.88147798438622881889e-01);
INSERT INTO "picks" VALUES(4,'H1',85.0,1.63421253650188020851e+01,2.44894892521904421309e+03,2.35210511452808395923e+03,2.55644668029666308943e+03,2.42671047725414700826e+03,9.87800833847017334399e-01);
INSERT INTO "picks" VALUES(4,'H1',90.0,1.63397610732542304385e+01,2.44854398546024322057e+03,2.35082352596692044236e+03,2.55714313154183628287e+03,2.42837254054746836122e+03,9.87329158524632100046e-01);
INSERT INTO "picks" VALUES(4,'H1',95.0,1.63348590076169308815e+01,2.44794947719621586667e+03,2.34933436658126584004e+03,2.55768529507674611525e+03,2.43013097745421055161e+03,9.86922554279629826723e-01);
INSERT INTO "picks" VALUES(4,'H1',100.0,1.63346209951535072946e+01,2.44763094057203625187e+03,2.35143895582530376492e+03,2.55432894309628682094e+03,2.43129366715235528326e+03,9.86699131548444130501e-01);
INSERT INTO "picks" VALUES(4,'H1',105.0,1.63391605966597879277e+01,2.44780882221136880617e+03,2.34918607407046965826e+03,2.55754422803878924243e+03,2.43155415948596601081e+03,9.86763816232357315882e-01);
INSERT INTO "picks" VALUES(4,'H1',110.0,1.63427294973170766922e+01,2.44835777509107674625e+03,2.35063143001242360686e+03,2.55697062731271262231e+03,2.43112635758840860936e+03,9.87252266292690805471e-01);
INSERT INTO "picks" VALUES(4,'H1',115.0,1.63432261396192757274e+01,2.44887112449730602755e+03,2.34773261763597156461e+03,2.56175620608734152475e+03,2.43053673882516022789e+03,9.88073695061053691723e-01);
INSERT INTO "picks" VALUES(4,'H1',120.0,16.3397381570141,2.44928545023438528011e+03,2.34079363621987795334e+03,2.57152850470834209778e+03,2.43021096633862271124e+03,9.8907054141203820663e-01);
INSERT INTO "picks" VALUES(4,'H1',125.0,1.6335270398586093421e+01,2.44963991118477770222e+03,2.33600776159067345357e+03,2.57852734836719491798e+03,2.43033219511101833626e+03,9.90211120015118573256e-01);
INSERT INTO "picks" VALUES(4,'H1',130.0,1.63317455851200499239e+01,2.45004313083982651734e+03,2.29150612490379853615e+03,2.64152255235597976934e+03,2.43097625230152698349e+03,9.91521052592743368236e-01);
INSERT INTO "picks" VALUES(4,'H1',135.0,16.3283835819508,2.4511938816473420957e+03,2.19229118079744648636e+03,2.81834363463914041869e+03,2.4322702922825606038e+03,0.99283234334568);
INSERT INTO "picks" VALUES(4,'H2',40.0,3.13277918897297560354e+01,2.43874358271654091364e+03,1.97464591638505839905e+03,3.51126273494918268616e+03,2.42902075348237895006e+03,9.8437567160919292597e-01);
INSERT INTO "picks" VALUES(4,'H2',45.0,31.3136330127445,2.42165807216866869563e+03,2.15909511446577425893e+03,2.80410377004203655807e+03,2.4280138283939077155e+03,0.984828284247066);
INSERT INTO "picks" VALUES(4,'H2',50.0,3.1305605925371292387e+01,2.41821430667599406656e+03,2.24413714295254976597e+03,2.63668197747740123298e+03,2427.63779383248,9.85136246078891164579e-01);
INSERT INTO "picks" VALUES(4,'H2',55.0,3.13367615336368601211e+01,2.41672955453132226469e+03,2.25839133066095155305e+03,2.61080097854863879547e+03,2.42749943040741891298e+03,9.85537496970793847061e-01);
INSERT INTO "picks" VALUES(4,'H2',60.0,3.13954190660054806012e+01,2.41660989774577274137e+03,2.26998314628867456127e+03,2.59323668894006914347e+03,2.42730242363639263196e+03,9.86307667593331882649e-01);
INSERT INTO "picks" VALUES(4,'H2',65.0,3.1450649322712145306e+01,2.41556699882163411529e+03,2.27295949239808123829e+03,2.58639423475155172133e+03,2.42689995625945675785e+03,9.87433001740768756526e-01);
INSERT INTO "picks" VALUES(4,'H2',70.0,3.14814514711794082293e+01,2.41428201643776901624e+03,2.27364402974002223337e+03,2582.26918541091,2.42628035897206791558e+03,0.988609543783109);
INSERT INTO "picks" VALUES(4,'H2',75.0,3.14868559768072131532e+01,2414.06614037608,2.27498309617920585869e+03,2.57982601612962207573e+03,2425.73244323406,0.989478633111885);
INSERT INTO "picks" VALUES(4,'H2',80.0,31.4839931684723,2.41368052721194681006e+03,2.27054142689354466707e+03,2.58530475290506137758e+03,2.42577277957450041867e+03,9.89863801866340153878e-01);
INSERT INTO "picks" VALUES(4,'H2',85.0,3.1486760405664156793e+01,2.41468377813523875385e+03,2.27550188052394696566e+03,2.5805695662035759597e+03,2.42671047725414700826e+03,9.89685363267092110817e-01);
INSERT INTO "picks" VALUES(4,'H2',90.0,3.1485446713217584147e+01,2.41606905558101334456e+03,2.27514996343102711764e+03,2.58444649617690538423e+03,2.42837254054746881594e+03,9.89044487163814101116e-01);
INSERT INTO "picks" VALUES(4,'H2',95.0,3.14591420867775468646e+01,2.41769456951395432043e+03,2.27497408975790540346e+03,2.58865029321380507088e+03,2.43013097745421055161e+03,9.88081503118708126542e-01);
INSERT INTO "picks" VALUES(4,'H2',100.0,3.14081945532341251232e+01,2.41977771645080565578e+03,2.2808983284291166455e+03,2.58515089676728075564e+03,2.43129366715235573797e+03,9.87181237269569078485e-01);
INSERT INTO "picks" VALUES(4,'H2',105.0,3.13559776745147580348e+01,2.42232935948639442353e+03,2.27922138161921975559e+03,2.59376576208713231601e+03,2.43155415948596601081e+03,9.86847338754023639673e-01);
INSERT INTO "picks" VALUES(4,'H2',110.0,3.13283351078577503305e+01,2.42374458641059936777e+03,2.282124191976439306e+03,2593.01437631343,2.43112635758840860936e+03,9.87263765021137107424e-01);
INSERT INTO "picks" VALUES(4,'H2',115.0,3.13271861887479694539e+01,2.42485869159648518688e+03,2.27780720112808785426e+03,2.60198935263926523484e+03,2.43053673882516022789e+03,9.88162212179188870209e-01);
INSERT INTO "picks" VALUES(4,'H2',120.0,3.1332502114792305293e+01,2.4265314383881704998e+03,2.26742598746786097759e+03,2.62159221731256820921e+03,2.43021096633862316595e+03,9.89211762842216679736e-01);
INSERT INTO "picks" VALUES(4,'H2',125.0,3.13299465349608858839e+01,2.42617518417540895827e+03,2.25922013109258159593e+03,2.63324650624475907543e+03,2.43033219511101833626e+03,9.90194430605142117407e-01);
INSERT INTO "picks" VALUES(4,'H2',130.0,3.13220120790878517888e+01,2.42365848508655426485e+03,2.18384588883896867627e+03,2.75892525461945388085e+03,2.43097625230152698349e+03,9.91033295507529832235e-01);
INSERT INTO "picks" VALUES(4,'H2',135.0,3.13137648601388569598e+01,2.41807703015342440261e+03,2.02468047558637545069e+03,3.17466719442842850188e+03,2.4322702922825606038e+03,9.91726034558334634816e-01);
INSERT INTO "picks" VALUES(4,'H3',40.0,4.66339196297287585926e+01,2.38893848107982285011e+03,1.8124666237614578677e+03,4.59637205419420843098e+03,2.42902075348237940478e+03,9.83089471936564374132e-01);
INSERT INTO "picks" VALUES(4,'H3',45.0,4.6635382424583205819e+01,2.38081460882964711335e+03,2.0424437840487630637e+03,2.9646043411154046226e+03,2.42801382839390817022e+03,9.83663201234185269328e-01);
INSERT INTO "picks" VALUES(4,'H3',50.0,4.66398959368370142914e+01,2.38595784741625948298e+03,2.15871354975050599024e+03,2.70044907650985260253e+03,2427.63779383248,9.84209395146959598044e-01);
INSERT INTO "picks" VALUES(4,'H3',55.0,46.6677915485214,2.39308585501296602155e+03,2.18437001473874761368e+03,2.67266202730130453344e+03,2.42749943040741891298e+03,9.84609406862237523938e-01);
INSERT INTO "picks" VALUES(4,'H3',60.0,4.67155719807239080401e+01,2.3988761282892751296e+03,2.20448568521109973506e+03,2.65296681391011634327e+03,2.42730242363639308667e+03,9.85007076816166393662e-01);
INSERT INTO "picks" VALUES(4,'H3',65.0,4.6762749263924213495e+01,2400.67787487856,2.21102122978498891832e+03,2.64668074030078741992e+03,2.42689995625945721256e+03,0.985465819615249);
INSERT INTO "picks" VALUES(4,'H3',70.0,4.67893810908940963608e+01,2.3994777662805422552e+03,2.21252522092374738342e+03,2.64094220372322524776e+03,2.4262803589720683703e+03,9.85872405958879372001e-01);
INSERT INTO "picks" VALUES(4,'H3',75.0,4.67960959532467484205e+01,2.39726526353057215606e+03,2.21283295111451479893e+03,2.63457176657546506253e+03,2.42573244323406061084e+03,9.86175936760139926207e-01);
INSERT INTO "picks" VALUES(4,'H3',80.0,4.67947507984172119668e+01,2.39562079839238049319e+03,2.20594406752070790384e+03,2.64181217938542067715e+03,2425.7727795745,9.86276819054141440368e-01);
INSERT INTO "picks" VALUES(4,'H3',85.0,46.7980089301133,2.39701994965946278172e+03,2.21263061420247322537e+03,2.63425920227001915917e+03,2.42671047725414655354e+03,9.85832181801992613046e-01);
INSERT INTO "picks" VALUES(4,'H3',90.0,4.67968130206140955342e+01,2399.65660545376,2.21264196921390384896e+03,2.64121822482430070521e+03,2.42837254054746881594e+03,9.84562267321252737595e-01);
INSERT INTO "picks" VALUES(4,'H3',95.0,4.67733410223135592787e+01,2.40096459980879762944e+03,2.2115377022703050897e+03,2.64656832609747652887e+03,2.43013097745421100632e+03,9.82634374563403745206e-01);
INSERT INTO "picks" VALUES(4,'H3',100.0,4.67280241295864158263e+01,2.39978582111570449349e+03,2.21616149778111457642e+03,2.63566127171986499893e+03,2.43129366715235528326e+03,9.80775248555605716482e-01);
INSERT INTO "picks" VALUES(4,'H3',105.0,4.66802400205620742195e+01,2.39648622088034198886e+03,2.20830085656329310958e+03,2.64012376731133645074e+03,2.4315541594859655561e+03,9.79932865473099656838e-01);
INSERT INTO "picks" VALUES(4,'H3',110.0,4.66484017251676093013e+01,2.39293459471123105678e+03,2.20775317690185920592e+03,2.6316208849295753679e+03,2.43112635758840860936e+03,0.980319405297042);
INSERT INTO "picks" VALUES(4,'H3',115.0,4.66370317394733859819e+01,2.39235602103216479005e+03,2.20046277854760637636e+03,2.64237334248403567477e+03,2.43053673882516022789e+03,9.81428071344941144182e-01);
INSERT INTO "picks" VALUES(4,'H3',120.0,4.66362753375446672512e+01,2.39428011956352929708e+03,2.18656718708054722817e+03,2.67200509068870132971e+03,2.43021096633862271124e+03,0.98270424421061);
INSERT INTO "picks" VALUES(4,'H3',125.0,4.6634733192833863315e+01,2.39476291793100926953e+03,2.17676740576351767232e+03,2.69123847199099782302e+03,2.43033219511101833626e+03,9.83785866912753381718e-01);
INSERT INTO "picks" VALUES(4,'H3',130.0,4.66296965857950596046e+01,2.394455050700011725e+03,2.08094452132625383445e+03,2.90510432797077055508e+03,2.43097625230152698349e+03,0.984602863600159);
INSERT INTO "picks" VALUES(4,'H3',135.0,4.66179855727883705194e+01,2.40837489391111103024e+03,1.89480467669427775946e+03,3.85180136589814082967e+03,2.4322702922825606038e+03,0.985595014744914);
INSERT INTO "picks" VALUES(5,'H1',40.0,1.63434938157796416646e+01,2.45032686950420065851e+03,2.15068815445173913756e+03,2.90886452489477323989e+03,2.39834915901692829727e+03,0.989535478288915);
INSERT INTO "picks" VALUES(5,'H1',45.0,1.6349352932797376781e+01,2.44603097948554841414e+03,2.273586910900692601e+03,2.65875072294832716585e+03,2.39934081512028387814e+03,9.89318740695284803976e-01);
INSERT INTO "picks" VALUES(5,'H1',50.0,1.63395206357499169769e+01,2.44444400727069523779e+03,2326.07900059149,2.57959241385488576275e+03,2.40270789623872497021e+03,9.89101405034943703675e-01);
INSERT INTO "picks" VALUES(5,'H1',55.0,1.63269515829385447602e+01,2.44349319413303646799e+03,2335.08675703203,2.56567242250373965355e+03,2.40772900305573648443e+03,9.88926988985681321153e-01);
INSERT INTO "picks" VALUES(5,'H1',60.0,1.63205886993769908599e+01,2.44359824317629136208e+03,2.34259799196643780298e+03,2.55632776850726031628e+03,2.41371056768598873541e+03,0.988846751984572);
INSERT INTO "picks" VALUES(5,'H1',65.0,1.63222858984771725943e+01,2.44457872958588359334e+03,2.34615255521129165562e+03,2.55408391497182083178e+03,2.41949901399781265348e+03,9.888487497073105148e-01);
INSERT INTO "picks" VALUES(5,'H1',70.0,1.63275276045728610085e+01,2.44591045298646895395e+03,2.34848136662565048029e+03,2.55416082577841370947e+03,2.42361441980694962698e+03,9.88806237649487163032e-01);
INSERT INTO "picks" VALUES(5,'H1',75.0,1.63322672041384180379e+01,2447.48476152507,2.35081876086250667859e+03,2.55477995037548771513e+03,2.4255579548489272384e+03,9.88502142183128928998e-01);
INSERT INTO "picks" VALUES(5,'H1',80.0,1.63359520971523437533e+01,2.44862020794989120996e+03,2.34935275500540956283e+03,2.55916097823034306203e+03,2.42599199799135567447e+03,0.987848794503256);
INSERT INTO "picks" VALUES(5,'H1',85.0,1.63411335979547764907e+01,2448.93619791449,2.35210622111103612045e+03,2.55642894053999680174e+03,2.42563207319098910375e+03,9.87097278847388737155e-01);
INSERT INTO "picks" VALUES(5,'H1',90.0,1.63467596352476896015e+01,2.44874556977225120131e+03,2.35099042671726192574e+03,2.55739361415055373063e+03,2.42489127803565725108e+03,9.86696401586539151296e-01);
INSERT INTO "picks" VALUES(5,'H1',95.0,1.63523843414971032923e+01,2.44887030750912708756e+03,2.35011162926288125164e+03,2.55877950688707414875e+03,2.42402606856570491792e+03,9.86864405241091646736e-01);
INSERT INTO "picks" VALUES(5,'H1',100.0,1.63545316954924331294e+01,2.44929605573900471436e+03,2.35289190906252451891e+03,2.55625379524612844758e+03,2.42339733581344171403e+03,9.87415389050365077672e-01);
INSERT INTO "picks" VALUES(5,'H1',105.0,1.63526563204942050329e+01,2.44939185809244099794e+03,2.35058552441160509261e+03,2.55936319886941964787e+03,2.42340517330605098329e+03,9.87978753849041546608e-01);
INSERT INTO "picks" VALUES(5,'H1',110.0,1.63487069423938180534e+01,2.44889136831323185107e+03,2.35109044604805058047e+03,2.55758791248937495765e+03,2.42428433165199885487e+03,9.8820065846185545233e-01);
INSERT INTO "picks" VALUES(5,'H1',115.0,1.63423754120520143824e+01,2.44783655571103463447e+03,2.34680715784286530838e+03,2.56059331936625449079e+03,2.42601009651549384205e+03,9.87992656946697689335e-01);
INSERT INTO "picks" VALUES(5,'H1',120.0,1.63330137433110138549e+01,2.44610343390786601951e+03,2.33797671275601896931e+03,2.56789649079999526284e+03,2.4282913696317027642e+03,9.87600010371537884168e-01);
INSERT INTO "picks" VALUES(5,'H1',125.0,1.63239891246863422225e+01,2.44370052133190620224e+03,2.33077669855549902424e+03,2.57170266408391307781e+03,2.43075664439313095504e+03,9.87255368100734331804e-01);
INSERT INTO "picks" VALUES(5,'H1',130.0,1.63200453547196886461e+01,2.44063418987359500526e+03,2.28368910823954593077e+03,2.62992481183485460869e+03,2.43305800237338144148e+03,9.87110670842839210692e-01);
INSERT INTO "picks" VALUES(5,'H1',135.0,1.63300664467435510118e+01,2.43482602002743533367e+03,2.18024108900076907962e+03,2.79423214661814836297e+03,2.43490273886467684864e+03,9.87347095905327210019e-01);
INSERT INTO "picks" VALUES(5,'H2',40.0,3.13221607478809609408e+01,2.40347291507324916899e+03,1.95557103048649787522e+03,3.40952988363041868073e+03,2.39834915901692829727e+03,9.80826548741553061461e-01);
INSERT INTO "picks" VALUES(5,'H2',45.0,3.13021766150680882381e+01,2.4016329352525171998e+03,2.14472778137032582881e+03,2.77345006971157044973e+03,2.39934081512028433286e+03,9.74600332807360358877e-01);
INSERT INTO "picks" VALUES(5,'H2',50.0,3.1292092368756360798e+01,2.40606274737218382145e+03,2.23432856758066372996e+03,2.62109073514766942021e+03,2.40270789623872497021e+03,9.69933189174147281086e-01);
INSERT INTO "picks" VALUES(5,'H2',55.0,3.13874609780293774004e+01,2404.61825757672,2.24817687013966951785e+03,2.59604163976130485015e+03,2.40772900305573648443e+03,9.66818857550334920247e-01);
INSERT INTO "picks" VALUES(5,'H2',60.0,3.1562718593457308458e+01,2.40593961497449208754e+03,2.26046145220768903523e+03,2.58106806702750191107e+03,2.41371056768598873541e+03,9.67340947493083858077e-01);
INSERT INTO "picks" VALUES(5,'H2',65.0,3.17219212756632842334e+01,2.40369538674738896584e+03,2.26205250367703229134e+03,2.57331437740708588541e+03,2.41949901399781265348e+03,9.71762419872863270065e-01);
INSERT INTO "picks" VALUES(5,'H2',70.0,3.17972099818813056524e+01,2.39916592734688720149e+03,2.25984802940518693511e+03,2.56549615479452222644e+03,2.42361441980694917227e+03,0.978014526067047);
INSERT INTO "picks" VALUES(5,'H2',75.0,3.18025908390389702154e+01,2.39681480960623730417e+03,2.25935387762727668808e+03,2.56050337695649704973e+03,2.4255579548489272384e+03,9.83081807449122768716e-01);
INSERT INTO "picks" VALUES(5,'H2',80.0,3.17963803839864596052e+01,2.39532989422919490615e+03,2.25404227855499175356e+03,2.5645608331463495234e+03,2.42599199799135567447e+03,9.84909220809490060233e-01);
INSERT INTO "picks" VALUES(5,'H2',85.0,3.18125340565317813465e+01,2.39803925389037704009e+03,2.26036979338962237297e+03,2.56202238052552911545e+03,2.42563207319098910375e+03,9.82211957110651789903e-01);
INSERT INTO "picks" VALUES(5,'H2',90.0,3.18104762692354583455e+01,2.40058533151516849098e+03,2.26100906975959969717e+03,2.56727102663502409997e+03,2.42489127803565770601e+03,9.75679120355392504038e-01);
INSERT INTO "picks" VALUES(5,'H2',95.0,3.17263079554726878939e+01,2.40361896923754784442e+03,2.26221927517861604419e+03,2.57288352605298769053e+03,2.42402606856570491792e+03,9.67843006791529569809e-01);
INSERT INTO "picks" VALUES(5,'H2',100.0,3.15614398236604429834e+01,2.40817271686794629197e+03,2.27056558692511634947e+03,2.57189559383483583592e+03,2.42339733581344171403e+03,9.64039149210739187978e-01);
INSERT INTO "picks" VALUES(5,'H2',105.0,3.14002886120706357084e+01,2.41369443937723463021e+03,2.27179034554128475055e+03,2.58352362879504107696e+03,2.423405173306051438e+03,9.67242926798739688365e-01);
INSERT INTO "picks" VALUES(5,'H2',110.0,3.13192389386404492759e+01,2.41662128773489848763e+03,2.27612530404188964888e+03,2.58436838986098427997e+03,2.42428433165199839994e+03,9.74673035547775512554e-01);
INSERT INTO "picks" VALUES(5,'H2',115.0,3.13202041420654886394e+01,2.42149060473119061504e+03,2.27499645556407313054e+03,2.59784985245621419377e+03,2.42601009651549384205e+03,9.81721798236472320553e-01);
INSERT INTO "picks" VALUES(5,'H2',120.0,3.13368792468634858048e+01,2.42791225620526938651e+03,2.26855365345564132439e+03,2.62333473020047313185e+03,2.4282913696317027642e+03,9.86443192077451791455e-01);
INSERT INTO "picks" VALUES(5,'H2',125.0,3.13319654907418936322e+01,2.42951576662625484464e+03,2.26194553746763813242e+03,2.63747040717925665376e+03,2.43075664439313095504e+03,9.88403621660127296166e-01);
INSERT INTO "picks" VALUES(5,'H2',130.0,3.13144144179789343232e+01,2.42765460263638851762e+03,2.18685360298369050723e+03,2.76464879006650699009e+03,2.43305800237338144148e+03,9.88576893625513375418e-01);
INSERT INTO "picks" VALUES(5,'H2',135.0,3.12939002625503484003e+01,2.42127557082399289347e+03,2.02675781183108233559e+03,3.18111864964239885009e+03,2.43490273886467730336e+03,9.88799157042838827713e-01);
INSERT INTO "picks" VALUES(5,'H3',40.0,4.66547175414793855461e+01,2.34954313707264736887e+03,1.79475070843422372492e+03,4337.8654387467,2.39834915901692875199e+03,9.73481004926399773324e-01);
INSERT INTO "picks" VALUES(5,'H3',45.0,4.66393495954038073136e+01,2.34563634613983413136e+03,2.01985207724841166047e+03,2.89823712513881127971e+03,2.39934081512028433286e+03,9.64838231262750922745e-01);
INSERT INTO "picks" VALUES(5,'H3',50.0,4.66618494477305461014e+01,2.36584940818737368326e+03,2.14355297345869576014e+03,2.67184947261594879812e+03,2.40270789623872497021e+03,9.57777221838938097597e-01);
INSERT INTO "picks" VALUES(5,'H3',55.0,4.67593850774472912217e+01,2.38878389174416679453e+03,2.18074864751774293828e+03,2.6673157506080674465e+03,2.40772900305573648443e+03,9.53720453481314511812e-01);
INSERT INTO "picks" VALUES(5,'H3',60.0,4.69018894827293664206e+01,2.40481031979265844717e+03,2.20852581990794533334e+03,2.66199548763381244487e+03,2.41371056768598919012e+03,9.54234120137031904818e-01);
INSERT INTO "picks" VALUES(5,'H3',65.0,4.70313093011087133285e+01,2.40935180326788213269e+03,2.21698573890011039122e+03,2.65970213978250285429e+03,2.41949901399781265348e+03,9.59678059765014523918e-01);
INSERT INTO "picks" VALUES(5,'H3',70.0,4.7106987139509541862e+01,2.40682093499358325055e+03,2.21731765257278402706e+03,2.65237371645297889699e+03,2.42361441980694917227e+03,9.67964078363117708114e-01);
INSERT INTO "picks" VALUES(5,'H3',75.0,4.71371353050068293572e+01,2.4020407140259831067e+03,2.21555150673913840361e+03,2.64265924615564426849e+03,2.42555795484892769311e+03,9.7532698956439844995e-01);
INSERT INTO "picks" VALUES(5,'H3',80.0,4.7144625494495642215e+01,2.39790049069004089694e+03,2.20661645389959903702e+03,2.64677185408583045492e+03,2.42599199799135567447e+03,9.78218079575904786437e-01);
INSERT INTO "picks" VALUES(5,'H3',85.0,47.141560753969,2.39911085735381811897e+03,2.21322254290523915179e+03,2.63881865899392369111e+03,2.42563207319098910375e+03,9.75437041978082564064e-01);
INSERT INTO "picks" VALUES(5,'H3',90.0,4.71104617675839705288e+01,2.40124627863236310074e+03,2.21291574973777687763e+03,2.64500579955323109971e+03,2.42489127803565725108e+03,9.68354591974115663788e-01);
INSERT INTO "picks" VALUES(5,'H3',95.0,4.70246228393985603571e+01,2.39583304719182160627e+03,2.20669106908994081092e+03,2.64112945050678399631e+03,2.42402606856570491792e+03,9.60423579955107409311e-01);
INSERT INTO "picks" VALUES(5,'H3',100.0,4.68905614475707395189e+01,2.38569132958407544714e+03,2.20445487271891533954e+03,2.6180235313013495216e+03,2.42339733581344171403e+03,9.56168493704413924305e-01);
INSERT INTO "picks" VALUES(5,'H3',105.0,4.67598838973287556086e+01,2.37830778080837217211e+03,2.19367308631558125854e+03,2.61652095717036263533e+03,2.42340517330605098329e+03,9.58028065435799103255e-01);
INSERT INTO "picks" VALUES(5,'H3',110.0,4.66708000641623854676e+01,2.37620441121948488215e+03,2.19439642377875043159e+03,2.60973726805632941249e+03,2.42428433165199839994e+03,9.64680613608997483687e-01);
INSERT INTO "picks" VALUES(5,'H3',115.0,4.66329941663845772828e+01,2.38180089810266144931e+03,2.19218207275991289867e+03,2.62828372439505756111e+03,2.42601009651549384205e+03,9.72708433943061612225e-01);
INSERT INTO "picks" VALUES(5,'H3',120.0,4.663334312897936229e+01,2.39338697293889890709e+03,2.18589288001971181066e+03,2.67075749481359525812e+03,2.4282913696317027642e+03,9.7960172760447428164e-01);
INSERT INTO "picks" VALUES(5,'H3',125.0,4.66442129497545323593e+01,2.40250885663179087714e+03,2.18260242704765187234e+03,2.70219958025893174633e+03,2.43075664439313095504e+03,9.8413538164800129504e-01);
INSERT INTO "picks" VALUES(5,'H3',130.0,4.66564104599824602814e+01,2.40328407419604627641e+03,2.0866592778099707175e+03,2.92112334885855443652e+03,2.43305800237338144148e+03,9.864754411193057404e-01);
INSERT INTO "picks" VALUES(5,'H3',135.0,4.66623023175250040139e+01,2.40313895832934485948e+03,1.89189735304379360062e+03,3.83343967717498026103e+03,2.43490273886467730336e+03,9.88068542671253213782e-01);
INSERT INTO "picks" VALUES(6,'H1',40.0,1.63253093673387148498e+01,2.45360305066319779143e+03,2.15318454157170026527e+03,2.91365143554176620459e+03,2386.5042545943,9.90552885512865355366e-01);
INSERT INTO "picks" VALUES(6,'H1',45.0,1.63361891427695127276e+01,2.44897755169688934994e+03,2.27608855495055786366e+03,2.66230765849676527068e+03,2.3904858615563489366e+03,0.990212962422798);
INSERT INTO "picks" VALUES(6,'H1',50.0,1.63369157068725705532e+01,2.44684543582409060025e+03,2.32820726885131125535e+03,2.5823380954429358098e+03,2.3978000037190035983e+03,9.89975959974488284309e-01);
INSERT INTO "picks" VALUES(6,'H1',55.0,1.63340238328062135053e+01,2.44600775362583590312e+03,2.3373052341441866702e+03,2.56855175405937779945e+03,2.4061168732303685829e+03,9.89754145544822661051e-01);
INSERT INTO "picks" VALUES(6,'H1',60.0,1.63333443916593381572e+01,2.44602623071561629331e+03,2.34475319014949263869e+03,2.55909882417938388241e+03,2.41229249337152941738e+03,0.989488162270976);
INSERT INTO "picks" VALUES(6,'H1',65.0,1.63368757903534032038e+01,2.44706474337598865525e+03,2.34835228347546581058e+03,2.55691535958776967169e+03,2.41371715856855280444e+03,9.89170303186614141566e-01);
INSERT INTO "picks" VALUES(6,'H1',70.0,1.63454124137915748349e+01,2449.31625234293,2.35151168334268277247e+03,2.55802544515862655323e+03,2.41083829262276685772e+03,9.88842569031635143517e-01);
INSERT INTO "picks" VALUES(6,'H1',75.0,1.63538356795965214018e+01,2.45199252356715805944e+03,2.35482816344014599953e+03,2.55988063556255565351e+03,2.40721415820143738533e+03,9.88655095601603139954e-01);
INSERT INTO "picks" VALUES(6,'H1',80.0,1.635893796444985071e+01,2.4536305292302572525e+03,2.35380014522399824282e+03,2.56485141686255064988e+03,2.40608827319232705123e+03,0.988716499257736);
INSERT INTO "picks" VALUES(6,'H1',85.0,1.63612632126162580448e+01,2.45334810165839508049e+03,2356.03656237122,2.56141858967994539859e+03,2.40887364981406653903e+03,9.88881120685389580771e-01);
INSERT INTO "picks" VALUES(6,'H1',90.0,1.63627750432204592816e+01,2.45160826555424955579e+03,2.35352550761310840249e+03,2.56064680987242491018e+03,2.41584368593456565578e+03,9.88803308413428561074e-01);
INSERT INTO "picks" VALUES(6,'H1',95.0,1.63644774317885079994e+01,2.44958226675368905488e+03,2.35071500540923352664e+03,2.55962018345869273612e+03,2.42572782306478256951e+03,9.8829903115145689707e-01);
INSERT INTO "picks" VALUES(6,'H1',100.0,1.6362220536005359861e+01,2.44775985263652046336e+03,2.35148281892760314796e+03,2.55457057457509336025e+03,2.43426743981041681774e+03,9.87627843543930739045e-01);
INSERT INTO "picks" VALUES(6,'H1',105.0,1.63566988573042237931e+01,2446.89798223798,2.34831193203708244246e+03,2.55659207741012551185e+03,2.43714609470035838958e+03,0.987226525765867);
INSERT INTO "picks" VALUES(6,'H1',110.0,1.63514370412963394585e+01,2.44649092595599722699e+03,2348.91894062938,2.55491981205241336285e+03,2.43570579986391703639e+03,9.87369780732366586484e-01);
INSERT INTO "picks" VALUES(6,'H1',115.0,1.63451412677258929302e+01,2445.85778680662,2.34501619048184784324e+03,2.55838669547240078836e+03,2433.70800750619,9.87966130816009924231e-01);
INSERT INTO "picks" VALUES(6,'H1',120.0,1.63416326143375343349e+01,2.44490682491921506886e+03,2.33688571859360672542e+03,2.56657975679520086492e+03,2.43276149353897426399e+03,9.88686294696135781201e-01);
INSERT INTO "picks" VALUES(6,'H1',125.0,1.63470765052851447758e+01,2.44415243905343049853e+03,2.33110277415151494998e+03,2.57232637616415331653e+03,2.43287465469631661112e+03,9.89210612520697307736e-01);
INSERT INTO "picks" VALUES(6,'H1',130.0,1.6361706679542926679e+01,2.44452853703890650655e+03,2.28671436134392297391e+03,2.63504170407102719761e+03,2.43368629940345590511e+03,9.89486149728275310444e-01);
INSERT INTO "picks" VALUES(6,'H1',135.0,1.63795699927913638305e+01,2.44408749949079629002e+03,2.18654700110639032563e+03,2.80896081813966566192e+03,2.43479573998589057738e+03,9.89707712551171736592e-01);
INSERT INTO "picks" VALUES(6,'H2',40.0,3.1323533153681573538e+01,2.36578263354505588717e+03,1.93479771905938673619e+03,3.30596395846429095405e+03,2386.5042545943,9.33103031149043360414e-01);
INSERT INTO "picks" VALUES(6,'H2',45.0,3.12647394726536447255e+01,2.35214417602585945123e+03,2.10895687399846383405e+03,2.69863655816113850961e+03,2.39048586155634848189e+03,8.96864818122136919775e-01);
INSERT INTO "picks" VALUES(6,'H2',50.0,3.1255134582200764016e+01,2.36995204096777297309e+03,2.20506059482974751517e+03,2.57502904517172646588e+03,2.39780000371900405302e+03,8.64899500795319742252e-01);
INSERT INTO "picks" VALUES(6,'H2',55.0,3.14952818546085566708e+01,2.3698606191872186174e+03,2.218936832734847485e+03,2.55361577153665484729e+03,2.40611687323036903761e+03,8.4154739378897780444e-01);
INSERT INTO "picks" VALUES(6,'H2',60.0,3.19126370855287575531e+01,2.37348591128337739063e+03,2.23199949298906267364e+03,2.54329517978684043551e+03,2.41229249337152941738e+03,8.43010046372287602522e-01);
INSERT INTO "picks" VALUES(6,'H2',65.0,3.22767180313237744826e+01,2.36712946068356313851e+03,2.22939928620944283459e+03,2.53166787220143169176e+03,2.41371715856855234951e+03,8.73327096501591348953e-01);
INSERT INTO "picks" VALUES(6,'H2',70.0,3.24558058991969105027e+01,2.35868579199190025975e+03,2.22351056157792663727e+03,2.51967715197933102896e+03,2.41083829262276685772e+03,9.18775649073094169416e-01);
INSERT INTO "picks" VALUES(6,'H2',75.0,3.24892082561241366542e+01,2.35491507738749442069e+03,2.22168614031620791147e+03,2.51317961605991240501e+03,2.40721415820143738533e+03,9.55452500647938851585e-01);
INSERT INTO "picks" VALUES(6,'H2',80.0,3.24798420119627309068e+01,2.35271144134978567297e+03,2.2158817457488867149e+03,2.51616152635923208446e+03,2.40608827319232705123e+03,9.66825081100100236497e-01);
INSERT INTO "picks" VALUES(6,'H2',85.0,3.24920790555114038502e+01,2.35745017889504333646e+03,2.22383021673850635115e+03,2.51623498027823097795e+03,2.40887364981406653903e+03,9.49327260008154927284e-01);
INSERT INTO "picks" VALUES(6,'H2',90.0,3.24653818086428813671e+01,2.36334867739827723205e+03,2.22743537935851782091e+03,2.52533380277253399976e+03,2.41584368593456565578e+03,9.12501284634688381025e-01);
INSERT INTO "picks" VALUES(6,'H2',95.0,32.2807145600364,2370.40985247775,2.23240196379153758247e+03,2.5352994371309027883e+03,2.42572782306478256951e+03,8.71504695528590112019e-01);
INSERT INTO "picks" VALUES(6,'H2',100.0,3.18925673854280624644e+01,2.38046434865979972522e+03,2.24600252590953505197e+03,2.54010373259744073946e+03,2.4342674398104163628e+03,8.52625491092337206566e-01);
INSERT INTO "picks" VALUES(6,'H2',105.0,3.15065251630684066701e+01,2.39207978020140762964e+03,2.25317336989945806629e+03,2.5579045528521141932e+03,2.43714609470035884451e+03,8.71569454253522057918e-01);
INSERT INTO "picks" VALUES(6,'H2',110.0,3.13149225132896908969e+01,2.39641252412925405217e+03,2.25901236066652836599e+03,2.55999602566264047713e+03,2.4357057998639174911e+03,9.12534991876311374348e-01);
INSERT INTO "picks" VALUES(6,'H2',115.0,3.12934153498820926135e+01,2.40570240664427910815e+03,2.2618060346538695739e+03,2.57850958246391337522e+03,2433.70800750619,9.48772906976686369873e-01);
INSERT INTO "picks" VALUES(6,'H2',120.0,3.13176750776991781317e+01,2.41598482132359958988e+03,2.25875409399040972852e+03,2.60840537388516850118e+03,2.43276149353897426399e+03,9.72355949810207120798e-01);
INSERT INTO "picks" VALUES(6,'H2',125.0,3.13262215606056173547e+01,2419.48893440576,2.2537494072518097709e+03,2.624803006974946129e+03,2.43287465469631661112e+03,9.8421739010350850485e-01);
INSERT INTO "picks" VALUES(6,'H2',130.0,3.13312630407063537059e+01,2.41986030789940923576e+03,2.18096854896158311013e+03,2.7535147218850311219e+03,2.4336862994034554504e+03,9.8705996606308177288e-01);
INSERT INTO "picks" VALUES(6,'H2',135.0,3.13426101790071562911e+01,2.41857581215613708981e+03,2.02471796537862542219e+03,3.17676911621865610863e+03,2.43479573998589057738e+03,9.88218818147462596535e-01);
INSERT INTO "picks" VALUES(6,'H3',40.0,4.6663299064199350143e+01,2.24334409591748089947e+03,1.74552491600606117568e+03,3.76622174052046193538e+03,2386.5042545943,9.12094338280461491841e-01);
INSERT INTO "picks" VALUES(6,'H3',45.0,46.6428214417649,2.24954327014024374866e+03,1.95688293096686265933e+03,2.72427686776760128849e+03,2.3904858615563489366e+03,8.65330129866231367863e-01);
INSERT INTO "picks" VALUES(6,'H3',50.0,4.67153826791366668649e+01,2.31238535843949193798e+03,2.10296025123912704653e+03,2.59664915697607830234e+03,2.39780000371900405302e+03,8.27130147991485764613e-01);
INSERT INTO "picks" VALUES(6,'H3',55.0,4.69573739788452613206e+01,2.37453950841928735824e+03,2.16910022825792293582e+03,2.64895602502116889816e+03,2.4061168732303685829e+03,0.802835782139505);
INSERT INTO "picks" VALUES(6,'H3',60.0,4.73051311064847581624e+01,2.41102173558042932204e+03,2.21203653424087087839e+03,2.67269711142091409778e+03,2.41229249337152941738e+03,8.02532322329005065597e-01);
INSERT INTO "picks" VALUES(6,'H3',65.0,47.6127422161802,2.41082062065296577201e+03,2.21625546034743183551e+03,2.66491378959842359114e+03,2.41371715856855280444e+03,8.30174975388327629488e-01);
INSERT INTO "picks" VALUES(6,'H3',70.0,4.77909814181966865467e+01,2.39407327080493496397e+03,2.20511815975815170525e+03,2.63915134962340516724e+03,2.41083829262276685772e+03,8.76934621277130510463e-01);
INSERT INTO "picks" VALUES(6,'H3',75.0,4.78644248037368740238e+01,2.3786085901267797454e+03,2.19475089155706473329e+03,2.61556090536996271108e+03,2.40721415820143738533e+03,9.22219621842419456925e-01);
INSERT INTO "picks" VALUES(6,'H3',80.0,4.78790995185709320489e+01,2.37286351895159350528e+03,2.18459690738413928566e+03,2617.43534131283,2.40608827319232705123e+03,9.44329331607105859625e-01);
INSERT INTO "picks" VALUES(6,'H3',85.0,4.78641467369203468243e+01,2.38308577165472343047e+03,2.19829551464027053947e+03,2621.46138842967,2.40887364981406699375e+03,0.905639070668388);
INSERT INTO "picks" VALUES(6,'H3',90.0,4.78087775042296243572e+01,2.41229827020121274472e+03,2.21940773707051539542e+03,2.66349752567688346973e+03,2.41584368593456520106e+03,7.68967322803635777717e-01);
INSERT INTO "picks" VALUES(6,'H3',95.0,4.7695484924978607923e+01,2.46035975303093346153e+03,2.25499525962495090433e+03,2.73153182280947748957e+03,2.42572782306478256951e+03,5.44866081213314812359e-01);
INSERT INTO "picks" VALUES(6,'H3',100.0,4.75618136835039564394e+01,2.53512195414022471588e+03,2.31949031389242645668e+03,2.82167390767457300169e+03,2.43426743981041681774e+03,2.96169110048307704374e-01);
INSERT INTO "picks" VALUES(6,'H3',105.0,4.74057099019644638798e+01,NULL,NULL,NULL,2.43714609470035838958e+03,1.04872438364482165051e-01);
INSERT INTO "picks" VALUES(6,'H3',110.0,4.7153339588595862609e+01,NULL,NULL,NULL,2.43570579986391703639e+03,1.81942732738805436343e-02);
INSERT INTO "picks" VALUES(6,'H3',115.0,4.67438903746178127098e+01,NULL,NULL,NULL,2433.70800750619,2.63352091346982916317e-03);
INSERT INTO "picks" VALUES(6,'H3',120.0,4.63570330583435818994e+01,NULL,NULL,NULL,2.43276149353897426399e+03,5.31150672809360940157e-03);
INSERT INTO "picks" VALUES(6,'H3',125.0,46.1781553464898,NULL,NULL,NULL,2.43287465469631661112e+03,1.01873701675756298673e-02);
INSERT INTO "picks" VALUES(6,'H3',130.0,4.62729251834528199083e+01,NULL,NULL,NULL,2.43368629940345590511e+03,1.2039482600164966991e-02);
INSERT INTO "picks" VALUES(6,'H3',135.0,4.64367645739157453022e+01,NULL,NULL,NULL,2.43479573998589057738e+03,1.20877116537158654091e-02);
CREATE TABLE recipients (
	"key" TEXT NOT NULL, 
	label TEXT NOT NULL, 
	problem TEXT, 
	removed_at DATETIME, failing_since DATETIME, lasting BOOLEAN, unreachable BOOLEAN, summary_at DATETIME, report_at DATETIME, 
	CONSTRAINT pk_recipients PRIMARY KEY ("key")
);
INSERT INTO "recipients" VALUES('0b97c6fec423bd85','office','its url uses ${MINEMON_FIXTURE_URL}, which is not set. Set that environment variable where minemon runs.',NULL,'2026-12-25 02:16:24.417691',1,1,NULL,NULL);
CREATE TABLE record_changes (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	signs TEXT NOT NULL, 
	strain_pct DOUBLE NOT NULL, 
	since DATETIME NOT NULL, 
	seen_on DATETIME NOT NULL, 
	CONSTRAINT pk_record_changes PRIMARY KEY (id), 
	CONSTRAINT fk_record_changes_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
CREATE TABLE retirements (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	from_m DOUBLE, 
	to_m DOUBLE, 
	"by" TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	resumed TEXT, 
	CONSTRAINT pk_retirements PRIMARY KEY (id), 
	CONSTRAINT fk_retirements_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
CREATE TABLE rises (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, 
	peak_m DOUBLE NOT NULL, 
	change_pct DOUBLE NOT NULL, 
	change_sigma_pct DOUBLE NOT NULL, 
	level TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	seen_on DATETIME NOT NULL, 
	open_ends TEXT, 
	CONSTRAINT pk_rises PRIMARY KEY (id), 
	CONSTRAINT fk_rises_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
CREATE TABLE route_tests (
	"key" TEXT NOT NULL, 
	at DATETIME NOT NULL, 
	problem TEXT, 
	CONSTRAINT pk_route_tests PRIMARY KEY ("key")
);
CREATE TABLE setting_changes (
	id INTEGER NOT NULL, 
	at DATETIME NOT NULL, 
	"by" TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	setting TEXT NOT NULL, 
	old TEXT, 
	new TEXT, 
	CONSTRAINT pk_setting_changes PRIMARY KEY (id)
);
CREATE TABLE survey_deliveries (
	survey_id INTEGER NOT NULL, 
	delivery_id INTEGER NOT NULL, 
	CONSTRAINT pk_survey_deliveries PRIMARY KEY (survey_id, delivery_id), 
	CONSTRAINT fk_survey_deliveries_delivery_id FOREIGN KEY(delivery_id) REFERENCES deliveries (id), 
	CONSTRAINT fk_survey_deliveries_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "survey_deliveries" VALUES(1,7);
INSERT INTO "survey_deliveries" VALUES(2,8);
INSERT INTO "survey_deliveries" VALUES(3,1);
INSERT INTO "survey_deliveries" VALUES(4,2);
INSERT INTO "survey_deliveries" VALUES(5,3);
INSERT INTO "survey_deliveries" VALUES(6,4);
CREATE TABLE surveys (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	date DATETIME NOT NULL, 
	status TEXT NOT NULL, 
	source TEXT NOT NULL, 
	message TEXT NOT NULL, 
	input_sha256 TEXT NOT NULL, 
	fingerprint TEXT, 
	settings JSON, 
	version TEXT, 
	processed_at DATETIME, 
	quality JSON, 
	adds_m JSON, 
	arrays TEXT, witness JSON, 
	CONSTRAINT pk_surveys PRIMARY KEY (id), 
	CONSTRAINT fk_surveys_line_id FOREIGN KEY(line_id) REFERENCES lines (id), 
	CONSTRAINT uq_surveys_line_id_kind_date UNIQUE (line_id, kind, date)
);
INSERT INTO "surveys" VALUES(1,1,'electrical','2025-01-20 00:00:00.000000','excluded','electrical_2025-01-20.csv','Excluded by engineer: a cable was cut','6a520f7be28b4deac6cf164228ec6a691cfeb081aec42d8a374859eb4960593c','d86a3eaa1632a0ddcf24a59548b9bc691bde71bfebf095d160f1f0b660503839','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','1.1.0','2026-12-25 02:16:26.367343',NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES(2,1,'electrical','2025-04-20 00:00:00.000000','ok','electrical_2025-04-20.csv','','da3c8bff42d6934984b73b98526a2ea600897dc50198a5058076cb217b283c7d','6a9489e53d30fe803c4994135325ad129bc1e23f10b069db067fa7e38909530c','{"window_stations": 5, "statistics": ["mean", "std"], "false_flag_pct": 2.5, "date_order": null, "peg_spacing_m": null, "ab_spacings_m": null}','1.1.0','2026-12-25 02:16:26.623881',NULL,NULL,NULL,NULL);
INSERT INTO "surveys" VALUES(3,1,'seismic','2025-01-15 00:00:00.000000','ok','2025-01-15.sgy','','82f9966717d3e16ed3c00c225bc6729dedda133d6d59480b465de7fc70555d36','f91d4cbecc5a852c3397f4f32ae565f96204e82bddb77bb435507c02a265093d','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216151182136, "velocity_m_s": 2454.5106674873555, "sigma_m_s": 200.4147547970464, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.031329120599446716, "velocity_m_s": 2389.9664624774778, "sigma_m_s": 232.9635460470725, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154506258, "velocity_m_s": 2332.157664133627, "sigma_m_s": 268.1981313753671, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null}, "accepted": false}}','1.1.0','2026-12-25 02:16:20.253289','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0}','[[50.0, 125.0]]','surveys/1/f91d4cbecc5a852c3397f4f3.npz',NULL);
INSERT INTO "surveys" VALUES(4,1,'seismic','2025-02-15 00:00:00.000000','ok','2025-02-15.sgy','','2728e8f419c66a4dd549439cb04efa9818953ad5b93123bc18674ee07d910790','7a6a1ae18817929c7e54ba377c0d185b75dae933693ff4a5512e770ba07dbd75','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216151182136, "velocity_m_s": 2454.5106674873555, "sigma_m_s": 200.4147547970464, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.031329120599446716, "velocity_m_s": 2389.9664624774778, "sigma_m_s": 232.9635460470725, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154506258, "velocity_m_s": 2332.157664133627, "sigma_m_s": 268.1981313753671, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null}, "accepted": false}}','1.1.0','2026-12-25 02:16:20.984152','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 27.862639077114586, "correlation": 0.9611836671829224, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.029841214256832508, "receiver_statics_ms": 0.00995303731561888, "measured_pct": 100.0}',NULL,'surveys/1/7a6a1ae18817929c7e54ba37.npz','{"changed": [], "seen": [[35.0, 140.0]], "doubted": []}');
INSERT INTO "surveys" VALUES(5,1,'seismic','2025-03-15 00:00:00.000000','ok','2025-03-15.sgy','','9b244db6e18e3941e1b6c337c778de5b8507dfaee3d94a33b82fd106c0918e41','7ff1128a73e318d917dd58c4bdab485e9005171e77a510976a3b4d36e97250dc','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216151182136, "velocity_m_s": 2454.5106674873555, "sigma_m_s": 200.4147547970464, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.031329120599446716, "velocity_m_s": 2389.9664624774778, "sigma_m_s": 232.9635460470725, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154506258, "velocity_m_s": 2332.157664133627, "sigma_m_s": 268.1981313753671, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null}, "accepted": false}}','1.1.0','2026-12-25 02:16:21.882315','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 53.63664517527135, "correlation": 0.856155514717102, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.030840291308423026, "receiver_statics_ms": 0.010682508301101784, "measured_pct": 100.0}',NULL,'surveys/1/7ff1128a73e318d917dd58c4.npz','{"changed": [], "seen": [[35.0, 140.0]], "doubted": []}');
INSERT INTO "surveys" VALUES(6,1,'seismic','2025-04-15 00:00:00.000000','ok','2025-04-15.sgy','','9659547c435683b7e162bc49c0e019033bfbb9c07697b0036e596a08025bbb4c','c02e96285f8c253761f8843a6fe1fab214d87546f9dc53d7abee54447a1c7508','{"header_bytes": {"record": 9, "channel": 13, "offset": 37, "source_x": 73, "source_y": 77, "receiver_x": 81, "receiver_y": 85}, "channel_step": 1, "check_first_breaks": true, "geometry": "underground", "velocity_range": [1900.0, 2900.0], "horizons": [{"name": "H1", "time_ms": 16.0}, {"name": "H2", "time_ms": 31.0}, {"name": "H3", "time_ms": 47.0}], "recipe": {"geometry": "underground", "velocity_range_m_s": [1900.0, 2900.0], "band_hz": [210.0, 910.0], "noise_cone_m_s": null, "horizons": [{"name": "H1", "time_s": 0.016, "flaw": null, "found_s": 0.016335216151182136, "velocity_m_s": 2454.5106674873555, "sigma_m_s": 200.4147547970464, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H2", "time_s": 0.031, "flaw": null, "found_s": 0.031329120599446716, "velocity_m_s": 2389.9664624774778, "sigma_m_s": 232.9635460470725, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}, {"name": "H3", "time_s": 0.047, "flaw": null, "found_s": 0.04664357154506258, "velocity_m_s": 2332.157664133627, "sigma_m_s": 268.1981313753671, "predicted_s": null, "predicted_m_s": null, "predicted_m": null}], "period_s": 0.0022522522522522522, "spread_m": 40.0, "step_m": 5.0, "estimated": ["band_hz"], "first_break_m_s": 2456.0556689527343, "first_break_s": 9.813744277786738e-05, "waves": {"straight": [{"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}], "wall": {"speed_m_s": 2456.0556689527343, "intercept_s": 9.813744277786738e-05, "period_s": 0.0022522522522522522}, "selected": null, "vp_over_vs": null}, "accepted": false}}','1.1.0','2026-12-25 02:16:21.972285','{"traces": 213, "shots": 13, "dead_traces": 0, "dead_channels": [], "fold": 5.0, "nrms_pct": 105.03942918695728, "correlation": 0.4483359158039093, "paired_pct": 100.0, "reversed_receivers_m": [], "shot_statics_ms": 0.03112316838281511, "receiver_statics_ms": 0.01071010894609817, "measured_pct": 87.5}',NULL,'surveys/1/c02e96285f8c253761f8843a.npz','{"changed": [[105.0, 130.0, "lost amplitude", 0.013925433158874512]], "seen": [[35.0, 140.0]], "doubted": []}');
CREATE TABLE tied_distances (
	line_id INTEGER NOT NULL, 
	horizon_number INTEGER NOT NULL, 
	position_m DOUBLE NOT NULL, 
	horizon TEXT NOT NULL, 
	distance_m DOUBLE, 
	sigma_m DOUBLE, 
	law_m DOUBLE, 
	by_model_m JSON NOT NULL, 
	CONSTRAINT pk_tied_distances PRIMARY KEY (line_id, horizon_number, position_m), 
	CONSTRAINT fk_tied_distances_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "tied_distances" VALUES(1,0,40.0,'H1',1.9939541435324919405e+01,2.69837654591895237388e-01,1.99415925510954892274e+01,'{"average_velocity": 19.966, "velocity_on_time": 19.833, "depth_on_time": 19.833, "time_on_depth": 19.582, "stacking_velocity": 20.015, "effective_depth": 20.018, "blend": 19.891}');
INSERT INTO "tied_distances" VALUES(1,0,45.0,'H1',2.00837041914936840223e+01,1.85345894359036256204e-01,1.99502062043762755649e+01,'{"average_velocity": 19.986, "velocity_on_time": 20.015, "depth_on_time": 20.015, "time_on_depth": 20.071, "stacking_velocity": 20.016, "effective_depth": 20.038, "blend": 20.019}');
INSERT INTO "tied_distances" VALUES(1,0,50.0,'H1',2.01875160129067658947e+01,1.19563531641074263789e-01,1.99544647064186229101e+01,'{"average_velocity": 19.998, "velocity_on_time": 20.13, "depth_on_time": 20.13, "time_on_depth": 20.38, "stacking_velocity": 20.021, "effective_depth": 20.056, "blend": 20.102}');
INSERT INTO "tied_distances" VALUES(1,0,55.0,'H1',2.01544798449795727881e+01,1.56952471709472213268e-01,1.99456874688407204132e+01,'{"average_velocity": 19.995, "velocity_on_time": 20.11, "depth_on_time": 20.109, "time_on_depth": 20.325, "stacking_velocity": 20.014, "effective_depth": 20.044, "blend": 20.085}');
INSERT INTO "tied_distances" VALUES(1,0,60.0,'H1',2.00664616216049473962e+01,1.70336848078274233353e-01,1.99311040253553741763e+01,'{"average_velocity": 19.987, "velocity_on_time": 20.033, "depth_on_time": 20.033, "time_on_depth": 20.119, "stacking_velocity": 20.002, "effective_depth": 20.018, "blend": 20.026}');
INSERT INTO "tied_distances" VALUES(1,0,65.0,'H1',2.00133439241074171386e+01,1.39559692193810647165e-01,1.99195837822328698507e+01,'{"average_velocity": 19.984, "velocity_on_time": 19.996, "depth_on_time": 19.996, "time_on_depth": 20.019, "stacking_velocity": 19.999, "effective_depth": 20.01, "blend": 19.999}');
INSERT INTO "tied_distances" VALUES(1,0,70.0,'H1',2.00023350657399419101e+01,8.8313406856006984591e-02,1.99120066492852529904e+01,'{"average_velocity": 19.986, "velocity_on_time": 20.023, "depth_on_time": 20.023, "time_on_depth": 20.093, "stacking_velocity": 20.003, "effective_depth": 20.018, "blend": 20.019}');
INSERT INTO "tied_distances" VALUES(1,0,75.0,'H1',1.9973713104439426047e+01,1.66830147073627171883e-01,1.99014077200926884358e+01,'{"average_velocity": 19.99, "velocity_on_time": 20.057, "depth_on_time": 20.057, "time_on_depth": 20.184, "stacking_velocity": 20.006, "effective_depth": 20.027, "blend": 20.045}');
INSERT INTO "tied_distances" VALUES(1,0,80.0,'H1',1.99010532153500570018e+01,1.56592126043507501309e-01,1.98832579761555301445e+01,'{"average_velocity": 19.988, "velocity_on_time": 20.039, "depth_on_time": 20.039, "time_on_depth": 20.135, "stacking_velocity": 20.006, "effective_depth": 20.024, "blend": 20.032}');
INSERT INTO "tied_distances" VALUES(1,0,85.0,'H1',1.97830087819120841174e+01,2.85467123778009104761e-02,1.98618294614497195027e+01,'{"average_velocity": 19.981, "velocity_on_time": 19.977, "depth_on_time": 19.977, "time_on_depth": 19.968, "stacking_velocity": 19.995, "effective_depth": 20.002, "blend": 19.984}');
INSERT INTO "tied_distances" VALUES(1,0,90.0,'H1',1.97925526544102226012e+01,1.58873356356469014327e-01,1.98453366713140582078e+01,'{"average_velocity": 19.975, "velocity_on_time": 19.918, "depth_on_time": 19.918, "time_on_depth": 19.809, "stacking_velocity": 19.979, "effective_depth": 19.971, "blend": 19.936}');
INSERT INTO "tied_distances" VALUES(1,0,95.0,'H1',1.9813324212237350963e+01,1.92314316060128220886e-01,1.98380101460111326616e+01,'{"average_velocity": 19.972, "velocity_on_time": 19.886, "depth_on_time": 19.886, "time_on_depth": 19.723, "stacking_velocity": 19.964, "effective_depth": 19.945, "blend": 19.907}');
INSERT INTO "tied_distances" VALUES(1,0,100.0,'H1',1.98484380331977767752e+01,1.73699331698069281415e-01,1.98389287288750644222e+01,'{"average_velocity": 19.971, "velocity_on_time": 19.882, "depth_on_time": 19.882, "time_on_depth": 19.712, "stacking_velocity": 19.955, "effective_depth": 19.93, "blend": 19.9}');
INSERT INTO "tied_distances" VALUES(1,0,105.0,'H1',1.98862239006789387474e+01,4.8137052907820505887e-02,1.98429537490009053612e+01,'{"average_velocity": 19.972, "velocity_on_time": 19.886, "depth_on_time": 19.886, "time_on_depth": 19.724, "stacking_velocity": 19.947, "effective_depth": 19.919, "blend": 19.9}');
INSERT INTO "tied_distances" VALUES(1,0,110.0,'H1',1.99487139366679606666e+01,1.59325220628636826658e-01,1.98503572846855398381e+01,'{"average_velocity": 19.977, "velocity_on_time": 19.93, "depth_on_time": 19.93, "time_on_depth": 19.842, "stacking_velocity": 19.948, "effective_depth": 19.924, "blend": 19.931}');
INSERT INTO "tied_distances" VALUES(1,0,115.0,'H1',2.00129362210853543055e+01,1.77233203218957163782e-01,1.98556506124020799575e+01,'{"average_velocity": 19.981, "velocity_on_time": 19.971, "depth_on_time": 19.971, "time_on_depth": 19.952, "stacking_velocity": 19.954, "effective_depth": 19.938, "blend": 19.963}');
INSERT INTO "tied_distances" VALUES(1,0,120.0,'H1',2.00389021479864588566e+01,1.524919096497952542e-01,1.9853747624094243207e+01,'{"average_velocity": 19.979, "velocity_on_time": 19.956, "depth_on_time": 19.956, "time_on_depth": 19.911, "stacking_velocity": 19.954, "effective_depth": 19.936, "blend": 19.952}');
INSERT INTO "tied_distances" VALUES(1,0,125.0,'H1',2.00319763795261565056e+01,6.41032313220487176552e-02,1.98473328323538709128e+01,'{"average_velocity": 19.973, "velocity_on_time": 19.9, "depth_on_time": 19.9, "time_on_depth": 19.761, "stacking_velocity": 19.947, "effective_depth": 19.92, "blend": 19.91}');
INSERT INTO "tied_distances" VALUES(1,0,130.0,'H1',1.99746879684724234493e+01,1.93724784684522394195e-01,1.98436469627724143549e+01,'{"average_velocity": 19.969, "velocity_on_time": 19.859, "depth_on_time": 19.859, "time_on_depth": 19.652, "stacking_velocity": 19.95, "effective_depth": 19.92, "blend": 19.883}');
INSERT INTO "tied_distances" VALUES(1,0,135.0,'H1',2.00357074651319635441e+01,2.05522806663234441915e-01,1.98566396142353838172e+01,'{"average_velocity": 19.979, "velocity_on_time": 19.957, "depth_on_time": 19.957, "time_on_depth": 19.914, "stacking_velocity": 19.987, "effective_depth": 19.987, "blend": 19.966}');
INSERT INTO "tied_distances" VALUES(1,1,40.0,'H2',3.79571493092883898161e+01,1.6101536264232629847e-01,3.82727983086658554148e+01,'{"average_velocity": 37.963, "velocity_on_time": 37.965, "depth_on_time": 37.965, "time_on_depth": 37.995, "layers": 37.885, "layer_velocity": 38.028, "stacking_velocity": 37.964, "effective_depth": 37.97, "blend": 37.967}');
INSERT INTO "tied_distances" VALUES(1,1,45.0,'H2',3.7956399941862457581e+01,1.28661544154536594541e-01,38.2434699305572,'{"average_velocity": 37.954, "velocity_on_time": 37.978, "depth_on_time": 37.978, "time_on_depth": 38.383, "layers": 37.99, "layer_velocity": 37.957, "stacking_velocity": 37.955, "effective_depth": 37.968, "blend": 37.97}');
INSERT INTO "tied_distances" VALUES(1,1,50.0,'H2',3.79522511159885880252e+01,7.26319480307933695861e-02,3.82364560384512728328e+01,'{"average_velocity": 37.962, "velocity_on_time": 37.966, "depth_on_time": 37.966, "time_on_depth": 38.037, "layers": 38.069, "layer_velocity": 37.927, "stacking_velocity": 37.963, "effective_depth": 37.968, "blend": 37.97}');
INSERT INTO "tied_distances" VALUES(1,1,55.0,'H2',3.79403067033365246638e+01,9.91236220416125829446e-02,3.82329396529392653283e+01,'{"average_velocity": 37.971, "velocity_on_time": 37.954, "depth_on_time": 37.954, "time_on_depth": 37.645, "layers": 38.062, "layer_velocity": 37.94, "stacking_velocity": 37.972, "effective_depth": 37.969, "blend": 37.968}');
INSERT INTO "tied_distances" VALUES(1,1,60.0,'H2',3.79240302754905158613e+01,1.20655585810020060666e-01,3.82247864183336645282e+01,'{"average_velocity": 37.976, "velocity_on_time": 37.948, "depth_on_time": 37.948, "time_on_depth": 37.459, "layers": 38.013, "layer_velocity": 37.966, "stacking_velocity": 37.976, "effective_depth": 37.968, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,65.0,'H2',3.79059366809117292973e+01,1.02274190654479332773e-01,3.82124752777205429765e+01,'{"average_velocity": 37.978, "velocity_on_time": 37.944, "depth_on_time": 37.944, "time_on_depth": 37.359, "layers": 37.991, "layer_velocity": 37.98, "stacking_velocity": 37.978, "effective_depth": 37.967, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,70.0,'H2',3.79073713601062678435e+01,6.40926732264877896394e-02,3.81940604380789778815e+01,'{"average_velocity": 37.98, "velocity_on_time": 37.942, "depth_on_time": 37.942, "time_on_depth": 37.29, "layers": 38.011, "layer_velocity": 37.974, "stacking_velocity": 37.98, "effective_depth": 37.966, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,75.0,'H2',3.79784594824317238708e+01,1.13234286748621210128e-01,3.81644550848853185698e+01,'{"average_velocity": 37.977, "velocity_on_time": 37.945, "depth_on_time": 37.945, "time_on_depth": 37.394, "layers": 38.031, "layer_velocity": 37.961, "stacking_velocity": 37.977, "effective_depth": 37.965, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,80.0,'H2',3.80505010934418734791e+01,1.02498251926465028249e-01,3.81270023474024455367e+01,'{"average_velocity": 37.971, "velocity_on_time": 37.954, "depth_on_time": 37.954, "time_on_depth": 37.667, "layers": 38.014, "layer_velocity": 37.961, "stacking_velocity": 37.971, "effective_depth": 37.964, "blend": 37.966}');
INSERT INTO "tied_distances" VALUES(1,1,85.0,'H2',3.81280349258912210075e+01,1.88684772764856033278e-02,3.8092379230958677283e+01,'{"average_velocity": 37.965, "velocity_on_time": 37.963, "depth_on_time": 37.963, "time_on_depth": 37.925, "layers": 37.967, "layer_velocity": 37.972, "stacking_velocity": 37.965, "effective_depth": 37.964, "blend": 37.965}');
INSERT INTO "tied_distances" VALUES(1,1,90.0,'H2',3.80753783919585870876e+01,1.02861124997095806921e-01,3.80720402752918687374e+01,'{"average_velocity": 37.964, "velocity_on_time": 37.964, "depth_on_time": 37.964, "time_on_depth": 37.951, "layers": 37.924, "layer_velocity": 37.985, "stacking_velocity": 37.964, "effective_depth": 37.964, "blend": 37.963}');
INSERT INTO "tied_distances" VALUES(1,1,95.0,'H2',3.80282881594424466698e+01,1.20945313833784345858e-01,3.806566277422854938e+01,'{"average_velocity": 37.965, "velocity_on_time": 37.962, "depth_on_time": 37.962, "time_on_depth": 37.899, "layers": 37.899, "layer_velocity": 37.992, "stacking_velocity": 37.965, "effective_depth": 37.964, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,100.0,'H2',3.7988405217240632794e+01,1.08572585509034119644e-01,3.80616311057561773623e+01,'{"average_velocity": 37.959, "velocity_on_time": 37.971, "depth_on_time": 37.971, "time_on_depth": 38.183, "layers": 37.887, "layer_velocity": 37.983, "stacking_velocity": 37.959, "effective_depth": 37.962, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,105.0,'H2',3.79520118378515505233e+01,3.40524590707042482118e-02,3.80545432212572762873e+01,'{"average_velocity": 37.945, "velocity_on_time": 37.991, "depth_on_time": 37.991, "time_on_depth": 38.783, "layers": 37.875, "layer_velocity": 37.964, "stacking_velocity": 37.945, "effective_depth": 37.961, "blend": 37.962}');
INSERT INTO "tied_distances" VALUES(1,1,110.0,'H2',37.9429779898907,1.35302778414778224203e-01,3.80509297341508840872e+01,'{"average_velocity": 37.936, "velocity_on_time": 38.003, "depth_on_time": 38.003, "time_on_depth": 39.171, "layers": 37.894, "layer_velocity": 37.94, "stacking_velocity": 37.936, "effective_depth": 37.959, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,115.0,'H2',3.79325833478433622754e+01,1.45631370940136978253e-01,3.80579482627249205961e+01,'{"average_velocity": 37.941, "velocity_on_time": 37.996, "depth_on_time": 37.996, "time_on_depth": 38.951, "layers": 37.927, "layer_velocity": 37.934, "stacking_velocity": 37.941, "effective_depth": 37.959, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,1,120.0,'H2',3.79171399933924533351e+01,1.05052580947696663771e-01,3.80724833439373142604e+01,'{"average_velocity": 37.956, "velocity_on_time": 37.975, "depth_on_time": 37.975, "time_on_depth": 38.298, "layers": 37.93, "layer_velocity": 37.954, "stacking_velocity": 37.956, "effective_depth": 37.96, "blend": 37.961}');
INSERT INTO "tied_distances" VALUES(1,1,125.0,'H2',3.79014321866515899736e+01,4.15591017617875368994e-02,3.80826665190272848357e+01,'{"average_velocity": 37.967, "velocity_on_time": 37.959, "depth_on_time": 37.959, "time_on_depth": 37.815, "layers": 37.902, "layer_velocity": 37.982, "stacking_velocity": 37.967, "effective_depth": 37.96, "blend": 37.959}');
INSERT INTO "tied_distances" VALUES(1,1,130.0,'H2',3.7915424306785546094e+01,1.21725429969735496338e-01,3.80849832113507886788e+01,'{"average_velocity": 37.969, "velocity_on_time": 37.957, "depth_on_time": 37.957, "time_on_depth": 37.762, "layers": 37.88, "layer_velocity": 37.998, "stacking_velocity": 37.968, "effective_depth": 37.961, "blend": 37.959}');
INSERT INTO "tied_distances" VALUES(1,1,135.0,'H2',3.79318525521249299008e+01,1.36468200719445209578e-01,3.80837478797095627678e+01,'{"average_velocity": 37.962, "velocity_on_time": 37.967, "depth_on_time": 37.967, "time_on_depth": 38.042, "layers": 37.949, "layer_velocity": 37.973, "stacking_velocity": 37.962, "effective_depth": 37.963, "blend": 37.964}');
INSERT INTO "tied_distances" VALUES(1,2,40.0,'H3',5.61202654984177726768e+01,4.00301530069086808349e-01,5.69733052566686382078e+01,'{"average_velocity": 55.981, "velocity_on_time": 56.072, "depth_on_time": 56.072, "time_on_depth": 56.823, "layers": 56.021, "layer_velocity": 55.984, "stacking_velocity": 56.024, "effective_depth": 56.046, "blend": 56.041}');
INSERT INTO "tied_distances" VALUES(1,2,45.0,'H3',5.60997589464698762648e+01,3.01474995271295120868e-01,56.9585604965296,'{"average_velocity": 55.996, "velocity_on_time": 55.981, "depth_on_time": 55.981, "time_on_depth": 55.855, "layers": 55.977, "layer_velocity": 55.995, "stacking_velocity": 56.025, "effective_depth": 56.03, "blend": 55.995}');
INSERT INTO "tied_distances" VALUES(1,2,50.0,'H3',5.61190032693200393501e+01,1.68497354540482258133e-01,5.6942992315102337387e+01,'{"average_velocity": 56.003, "velocity_on_time": 55.941, "depth_on_time": 55.941, "time_on_depth": 55.424, "layers": 55.979, "layer_velocity": 56.008, "stacking_velocity": 56.029, "effective_depth": 56.027, "blend": 55.98}');
INSERT INTO "tied_distances" VALUES(1,2,55.0,'H3',5.60630131101562270137e+01,2.31626051201199417706e-01,5.69266387277637591051e+01,'{"average_velocity": 56.005, "velocity_on_time": 55.926, "depth_on_time": 55.926, "time_on_depth": 55.269, "layers": 55.99, "layer_velocity": 56.014, "stacking_velocity": 56.027, "effective_depth": 56.021, "blend": 55.975}');
INSERT INTO "tied_distances" VALUES(1,2,60.0,'H3',5.59753180355638804135e+01,2.85656305129335819081e-01,5.69087147334475318416e+01,'{"average_velocity": 56.006, "velocity_on_time": 55.922, "depth_on_time": 55.922, "time_on_depth": 55.225, "layers": 55.994, "layer_velocity": 56.015, "stacking_velocity": 56.024, "effective_depth": 56.018, "blend": 55.973}');
INSERT INTO "tied_distances" VALUES(1,2,65.0,'H3',5.588735592729018009e+01,2.41854905687708593431e-01,5.68878310240593947338e+01,'{"average_velocity": 56.007, "velocity_on_time": 55.917, "depth_on_time": 55.917, "time_on_depth": 55.169, "layers": 55.996, "layer_velocity": 56.017, "stacking_velocity": 56.023, "effective_depth": 56.016, "blend": 55.971}');
INSERT INTO "tied_distances" VALUES(1,2,70.0,'H3',5.58512203533580660081e+01,1.48589358069014909613e-01,5.68568679254765072536e+01,'{"average_velocity": 56.006, "velocity_on_time": 55.923, "depth_on_time": 55.923, "time_on_depth": 55.241, "layers": 56.001, "layer_velocity": 56.017, "stacking_velocity": 56.019, "effective_depth": 56.012, "blend": 55.974}');
INSERT INTO "tied_distances" VALUES(1,2,75.0,'H3',5.5981923780570120642e+01,2.57448048958428488131e-01,5.68123972836942243719e+01,'{"average_velocity": 56.002, "velocity_on_time": 55.947, "depth_on_time": 55.947, "time_on_depth": 55.492, "layers": 56.005, "layer_velocity": 56.012, "stacking_velocity": 56.009, "effective_depth": 56.004, "blend": 55.981}');
INSERT INTO "tied_distances" VALUES(1,2,80.0,'H3',5.61230462922609731881e+01,2.36906359397935917243e-01,5.67570817445076585255e+01,'{"average_velocity": 55.993, "velocity_on_time": 56.0, "depth_on_time": 56.0, "time_on_depth": 56.058, "layers": 56.011, "layer_velocity": 56.0, "stacking_velocity": 55.992, "effective_depth": 55.992, "blend": 55.999}');
INSERT INTO "tied_distances" VALUES(1,2,85.0,'H3',5.62765120434887364817e+01,4.80290168881150891788e-02,56.704581728311,'{"average_velocity": 55.983, "velocity_on_time": 56.058, "depth_on_time": 56.058, "time_on_depth": 56.681, "layers": 56.018, "layer_velocity": 55.985, "stacking_velocity": 55.974, "effective_depth": 55.982, "blend": 56.02}');
INSERT INTO "tied_distances" VALUES(1,2,90.0,'H3',5.61779398611821250125e+01,2.68311346424718433212e-01,5.6672844543500438875e+01,'{"average_velocity": 55.981, "velocity_on_time": 56.072, "depth_on_time": 56.072, "time_on_depth": 56.83, "layers": 56.019, "layer_velocity": 55.981, "stacking_velocity": 55.967, "effective_depth": 55.975, "blend": 56.023}');
INSERT INTO "tied_distances" VALUES(1,2,95.0,'H3',5.60720908472527241901e+01,2.96062196944666289333e-01,5.66653310984843727737e+01,'{"average_velocity": 55.985, "velocity_on_time": 56.05, "depth_on_time": 56.05, "time_on_depth": 56.592, "layers": 56.012, "layer_velocity": 55.983, "stacking_velocity": 55.97, "effective_depth": 55.974, "blend": 56.013}');
INSERT INTO "tied_distances" VALUES(1,2,100.0,'H3',5.59679598471183794563e+01,2.50678616187072322851e-01,5.66735407455292445905e+01,'{"average_velocity": 55.989, "velocity_on_time": 56.024, "depth_on_time": 56.024, "time_on_depth": 56.315, "layers": 55.991, "layer_velocity": 55.982, "stacking_velocity": 55.976, "effective_depth": 55.978, "blend": 56.0}');
INSERT INTO "tied_distances" VALUES(1,2,105.0,'H3',5.5874466073897437468e+01,7.29985098222875883333e-02,5.66819027538640085595e+01,'{"average_velocity": 55.987, "velocity_on_time": 56.035, "depth_on_time": 56.035, "time_on_depth": 56.427, "layers": 55.969, "layer_velocity": 55.972, "stacking_velocity": 55.977, "effective_depth": 55.98, "blend": 56.001}');
INSERT INTO "tied_distances" VALUES(1,2,110.0,'H3',55.9009232009374,2.82302805809604651088e-01,5.66816084775781661156e+01,'{"average_velocity": 55.979, "velocity_on_time": 56.084, "depth_on_time": 56.084, "time_on_depth": 56.952, "layers": 55.969, "layer_velocity": 55.959, "stacking_velocity": 55.968, "effective_depth": 55.979, "blend": 56.019}');
INSERT INTO "tied_distances" VALUES(1,2,115.0,'H3',5.59154237088296284224e+01,0.327405691151051,5.66813247101298713906e+01,'{"average_velocity": 55.976, "velocity_on_time": 56.102, "depth_on_time": 56.102, "time_on_depth": 57.15, "layers": 55.985, "layer_velocity": 55.96, "stacking_velocity": 55.962, "effective_depth": 55.975, "blend": 56.028}');
INSERT INTO "tied_distances" VALUES(1,2,120.0,'H3',5.59044491467674262716e+01,2.59242444752563805376e-01,5.66849359842160680509e+01,'{"average_velocity": 55.98, "velocity_on_time": 56.076, "depth_on_time": 56.076, "time_on_depth": 56.863, "layers": 56.003, "layer_velocity": 55.973, "stacking_velocity": 55.964, "effective_depth": 55.972, "blend": 56.02}');
INSERT INTO "tied_distances" VALUES(1,2,125.0,'H3',5.58709824668544356978e+01,9.48110644201902719174e-02,5.66946963806791757187e+01,'{"average_velocity": 55.991, "velocity_on_time": 56.009, "depth_on_time": 56.009, "time_on_depth": 56.154, "layers": 56.0, "layer_velocity": 55.989, "stacking_velocity": 55.972, "effective_depth": 55.97, "blend": 55.994}');
INSERT INTO "tied_distances" VALUES(1,2,130.0,'H3',5.586629853100215115e+01,2.87706006780785727983e-01,5.6709654873360086924e+01,'{"average_velocity": 56.005, "velocity_on_time": 55.93, "depth_on_time": 55.93, "time_on_depth": 55.313, "layers": 55.977, "layer_velocity": 56.002, "stacking_velocity": 55.98, "effective_depth": 55.965, "blend": 55.959}');
INSERT INTO "tied_distances" VALUES(1,2,135.0,'H3',5.58707788587026854543e+01,4.01262859201563848454e-01,5.67226516938998770456e+01,'{"average_velocity": 56.01, "velocity_on_time": 55.9, "depth_on_time": 55.9, "time_on_depth": 54.99, "layers": 55.96, "layer_velocity": 56.009, "stacking_velocity": 55.971, "effective_depth": 55.947, "blend": 55.941}');
CREATE TABLE tied_tops (
	line_id INTEGER NOT NULL, 
	horizon TEXT NOT NULL, 
	well TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	time_ms DOUBLE NOT NULL, 
	distance_m DOUBLE NOT NULL, 
	CONSTRAINT pk_tied_tops PRIMARY KEY (line_id, horizon, well), 
	CONSTRAINT fk_tied_tops_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-1',51.52,1.63497983954819048335e+01,20.19);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-2',68.8,1.63405412766486044517e+01,20.01);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-3',85.12,1.63369867115372180421e+01,19.78);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-4',105.28,1.63294859516213399786e+01,19.89);
INSERT INTO "tied_tops" VALUES(1,'H1','BH-5',124.48,1.63309470820028757032e+01,20.04);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-1',51.52,3.13325613307912931304e+01,37.95);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-2',68.8,3.13442459207170713857e+01,37.89);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-3',85.12,3.13324170019985359658e+01,38.13);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-4',105.28,3.13156423789779019277e+01,37.95);
INSERT INTO "tied_tops" VALUES(1,'H2','BH-5',124.48,3.13335710499404598286e+01,37.9);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-1',51.52,4.66587144126135058277e+01,56.13);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-2',68.8,4.66607195760289599189e+01,55.82);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-3',85.12,4.66416259023736898834e+01,56.28);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-4',105.28,4.66446044878821837204e+01,55.87);
INSERT INTO "tied_tops" VALUES(1,'H3','BH-5',124.48,4.66475973240950594336e+01,55.87);
CREATE TABLE ties (
	line_id INTEGER NOT NULL, 
	fingerprint TEXT, 
	problem TEXT, 
	notes JSON NOT NULL, 
	arrays TEXT, 
	CONSTRAINT pk_ties PRIMARY KEY (line_id), 
	CONSTRAINT fk_ties_line_id FOREIGN KEY(line_id) REFERENCES lines (id)
);
INSERT INTO "ties" VALUES(1,'27ef783588f83d7996dac62f4afe882913e40447538d10d8460ae8451bd0155a',NULL,'[]','boreholes/1/27ef783588f83d7996dac62f.npz');
CREATE TABLE trace_marks (
	mark BIGINT NOT NULL, 
	delivery_id INTEGER NOT NULL, 
	CONSTRAINT pk_trace_marks PRIMARY KEY (mark, delivery_id), 
	CONSTRAINT fk_trace_marks_delivery_id FOREIGN KEY(delivery_id) REFERENCES deliveries (id)
);
INSERT INTO "trace_marks" VALUES(69527857145707,1);
INSERT INTO "trace_marks" VALUES(724634996184716,1);
INSERT INTO "trace_marks" VALUES(725574441522171,1);
INSERT INTO "trace_marks" VALUES(952008708458731,1);
INSERT INTO "trace_marks" VALUES(1150312892144574,1);
INSERT INTO "trace_marks" VALUES(1645453889544545,1);
INSERT INTO "trace_marks" VALUES(2253419267827245,1);
INSERT INTO "trace_marks" VALUES(2375548481817166,1);
INSERT INTO "trace_marks" VALUES(2820472461613532,1);
INSERT INTO "trace_marks" VALUES(2889784947793332,1);
INSERT INTO "trace_marks" VALUES(3159251732305692,1);
INSERT INTO "trace_marks" VALUES(3663801929141537,1);
INSERT INTO "trace_marks" VALUES(3721806628152672,1);
INSERT INTO "trace_marks" VALUES(4112464406987085,1);
INSERT INTO "trace_marks" VALUES(4325185645813093,1);
INSERT INTO "trace_marks" VALUES(4529062133321965,1);
INSERT INTO "trace_marks" VALUES(4860928690471857,1);
INSERT INTO "trace_marks" VALUES(4988604940556411,1);
INSERT INTO "trace_marks" VALUES(6160923871889639,1);
INSERT INTO "trace_marks" VALUES(6238360287125599,1);
INSERT INTO "trace_marks" VALUES(6966199474601102,1);
INSERT INTO "trace_marks" VALUES(7066641111844657,1);
INSERT INTO "trace_marks" VALUES(7373377646953367,1);
INSERT INTO "trace_marks" VALUES(7424011649363508,1);
INSERT INTO "trace_marks" VALUES(7734155520935809,1);
INSERT INTO "trace_marks" VALUES(8004810714384044,1);
INSERT INTO "trace_marks" VALUES(8297846193368245,1);
INSERT INTO "trace_marks" VALUES(8366672133328400,1);
INSERT INTO "trace_marks" VALUES(8506649422747283,1);
INSERT INTO "trace_marks" VALUES(8559902374461925,1);
INSERT INTO "trace_marks" VALUES(8681177759707301,1);
INSERT INTO "trace_marks" VALUES(8849442449874654,1);
INSERT INTO "trace_marks" VALUES(9120660505281159,1);
INSERT INTO "trace_marks" VALUES(9358550978200089,1);
INSERT INTO "trace_marks" VALUES(9459416062565792,1);
INSERT INTO "trace_marks" VALUES(9591341714058132,1);
INSERT INTO "trace_marks" VALUES(9883031813823584,1);
INSERT INTO "trace_marks" VALUES(10294497182489041,1);
INSERT INTO "trace_marks" VALUES(10914814574606951,1);
INSERT INTO "trace_marks" VALUES(10975164915247523,1);
INSERT INTO "trace_marks" VALUES(11162057505363126,1);
INSERT INTO "trace_marks" VALUES(11213469416922023,1);
INSERT INTO "trace_marks" VALUES(11327283210288093,1);
INSERT INTO "trace_marks" VALUES(11647243172069131,1);
INSERT INTO "trace_marks" VALUES(12011749242744076,1);
INSERT INTO "trace_marks" VALUES(12034633228528120,1);
INSERT INTO "trace_marks" VALUES(12237613519547209,1);
INSERT INTO "trace_marks" VALUES(12522752994679987,1);
INSERT INTO "trace_marks" VALUES(12558774542763145,1);
INSERT INTO "trace_marks" VALUES(12590272319044640,1);
INSERT INTO "trace_marks" VALUES(12741446466537355,1);
INSERT INTO "trace_marks" VALUES(13054865618107217,1);
INSERT INTO "trace_marks" VALUES(13571404530676812,1);
INSERT INTO "trace_marks" VALUES(14132656521160735,1);
INSERT INTO "trace_marks" VALUES(14393343110320931,1);
INSERT INTO "trace_marks" VALUES(14431394721185776,1);
INSERT INTO "trace_marks" VALUES(14465703399308890,1);
INSERT INTO "trace_marks" VALUES(14805051021770391,1);
INSERT INTO "trace_marks" VALUES(14850867021963135,1);
INSERT INTO "trace_marks" VALUES(15614939521867424,1);
INSERT INTO "trace_marks" VALUES(15955423603356108,1);
INSERT INTO "trace_marks" VALUES(16256883373450833,1);
INSERT INTO "trace_marks" VALUES(18814961918967977,1);
INSERT INTO "trace_marks" VALUES(19035120868829626,1);
INSERT INTO "trace_marks" VALUES(19248363191170039,1);
INSERT INTO "trace_marks" VALUES(19259008832269279,1);
INSERT INTO "trace_marks" VALUES(19860026880719958,1);
INSERT INTO "trace_marks" VALUES(20435937301058835,1);
INSERT INTO "trace_marks" VALUES(21124893838825162,1);
INSERT INTO "trace_marks" VALUES(21698799637869051,1);
INSERT INTO "trace_marks" VALUES(22374757336270799,1);
INSERT INTO "trace_marks" VALUES(22577779491331836,1);
INSERT INTO "trace_marks" VALUES(23253676617851951,1);
INSERT INTO "trace_marks" VALUES(23551166566652805,1);
INSERT INTO "trace_marks" VALUES(23575508321702900,1);
INSERT INTO "trace_marks" VALUES(24250987676375283,1);
INSERT INTO "trace_marks" VALUES(24752198338897399,1);
INSERT INTO "trace_marks" VALUES(25046444139720561,1);
INSERT INTO "trace_marks" VALUES(25055574083175031,1);
INSERT INTO "trace_marks" VALUES(25180618707687334,1);
INSERT INTO "trace_marks" VALUES(25620414204802220,1);
INSERT INTO "trace_marks" VALUES(26167155737601355,1);
INSERT INTO "trace_marks" VALUES(26305458975745255,1);
INSERT INTO "trace_marks" VALUES(26573519522977481,1);
INSERT INTO "trace_marks" VALUES(26910043491660212,1);
INSERT INTO "trace_marks" VALUES(27097488540876954,1);
INSERT INTO "trace_marks" VALUES(27252169981073197,1);
INSERT INTO "trace_marks" VALUES(27429299730760889,1);
INSERT INTO "trace_marks" VALUES(27673715231049965,1);
INSERT INTO "trace_marks" VALUES(27754395321340112,1);
INSERT INTO "trace_marks" VALUES(27884397669710204,1);
INSERT INTO "trace_marks" VALUES(28350879301483978,1);
INSERT INTO "trace_marks" VALUES(28475670198377776,1);
INSERT INTO "trace_marks" VALUES(28689003363237811,1);
INSERT INTO "trace_marks" VALUES(28751211894134298,1);
INSERT INTO "trace_marks" VALUES(29143185516710374,1);
INSERT INTO "trace_marks" VALUES(29176644051188298,1);
INSERT INTO "trace_marks" VALUES(30151210120751516,1);
INSERT INTO "trace_marks" VALUES(30221568811414472,1);
INSERT INTO "trace_marks" VALUES(30348305032104697,1);
INSERT INTO "trace_marks" VALUES(30858281918591314,1);
INSERT INTO "trace_marks" VALUES(30930319619753112,1);
INSERT INTO "trace_marks" VALUES(31254028813174150,1);
INSERT INTO "trace_marks" VALUES(31499831220296393,1);
INSERT INTO "trace_marks" VALUES(31679165667453078,1);
INSERT INTO "trace_marks" VALUES(32072283935270425,1);
INSERT INTO "trace_marks" VALUES(32177043017546702,1);
INSERT INTO "trace_marks" VALUES(32607837309471824,1);
INSERT INTO "trace_marks" VALUES(32883559299430092,1);
INSERT INTO "trace_marks" VALUES(32916118291955108,1);
INSERT INTO "trace_marks" VALUES(32969301446793263,1);
INSERT INTO "trace_marks" VALUES(33027861573542791,1);
INSERT INTO "trace_marks" VALUES(34402904886777724,1);
INSERT INTO "trace_marks" VALUES(34603784923872277,1);
INSERT INTO "trace_marks" VALUES(34899458013613188,1);
INSERT INTO "trace_marks" VALUES(35067701026937431,1);
INSERT INTO "trace_marks" VALUES(35103069530749951,1);
INSERT INTO "trace_marks" VALUES(35595023240480769,1);
INSERT INTO "trace_marks" VALUES(35676201634337360,1);
INSERT INTO "trace_marks" VALUES(36021592748470518,1);
INSERT INTO "trace_marks" VALUES(36546239217784518,1);
INSERT INTO "trace_marks" VALUES(37760351452561377,1);
INSERT INTO "trace_marks" VALUES(38168207087307263,1);
INSERT INTO "trace_marks" VALUES(38613982464151652,1);
INSERT INTO "trace_marks" VALUES(38645767069467604,1);
INSERT INTO "trace_marks" VALUES(39258081295995959,1);
INSERT INTO "trace_marks" VALUES(39469736620834366,1);
INSERT INTO "trace_marks" VALUES(39581928339283167,1);
INSERT INTO "trace_marks" VALUES(165701244425830,2);
INSERT INTO "trace_marks" VALUES(736368105285759,2);
INSERT INTO "trace_marks" VALUES(778542774656034,2);
INSERT INTO "trace_marks" VALUES(820573874571617,2);
INSERT INTO "trace_marks" VALUES(919671147441011,2);
INSERT INTO "trace_marks" VALUES(1127361815337594,2);
INSERT INTO "trace_marks" VALUES(1188478898835059,2);
INSERT INTO "trace_marks" VALUES(1631860330706139,2);
INSERT INTO "trace_marks" VALUES(1841659503126411,2);
INSERT INTO "trace_marks" VALUES(2142535625220403,2);
INSERT INTO "trace_marks" VALUES(2380851601699295,2);
INSERT INTO "trace_marks" VALUES(2589865942114116,2);
INSERT INTO "trace_marks" VALUES(3182387991102254,2);
INSERT INTO "trace_marks" VALUES(3509197890052685,2);
INSERT INTO "trace_marks" VALUES(3803518759951897,2);
INSERT INTO "trace_marks" VALUES(4099500074695839,2);
INSERT INTO "trace_marks" VALUES(5081486445879284,2);
INSERT INTO "trace_marks" VALUES(5193061952058106,2);
INSERT INTO "trace_marks" VALUES(5589143063916205,2);
INSERT INTO "trace_marks" VALUES(5749130222515083,2);
INSERT INTO "trace_marks" VALUES(5932479898870544,2);
INSERT INTO "trace_marks" VALUES(6698401893788972,2);
INSERT INTO "trace_marks" VALUES(6811826561492140,2);
INSERT INTO "trace_marks" VALUES(6823791962839617,2);
INSERT INTO "trace_marks" VALUES(7128146872612193,2);
INSERT INTO "trace_marks" VALUES(7441972412663641,2);
INSERT INTO "trace_marks" VALUES(7581603326014988,2);
INSERT INTO "trace_marks" VALUES(7621076419134747,2);
INSERT INTO "trace_marks" VALUES(7638120243427201,2);
INSERT INTO "trace_marks" VALUES(7746349582651765,2);
INSERT INTO "trace_marks" VALUES(7882879586734037,2);
INSERT INTO "trace_marks" VALUES(7975732265517090,2);
INSERT INTO "trace_marks" VALUES(8213768995468550,2);
INSERT INTO "trace_marks" VALUES(8357568642682037,2);
INSERT INTO "trace_marks" VALUES(8530668701109945,2);
INSERT INTO "trace_marks" VALUES(8829046640755800,2);
INSERT INTO "trace_marks" VALUES(8871892154751086,2);
INSERT INTO "trace_marks" VALUES(9046187008336112,2);
INSERT INTO "trace_marks" VALUES(9056353177947375,2);
INSERT INTO "trace_marks" VALUES(9207515342072983,2);
INSERT INTO "trace_marks" VALUES(9388273468142569,2);
INSERT INTO "trace_marks" VALUES(9967328368797753,2);
INSERT INTO "trace_marks" VALUES(10250465989020543,2);
INSERT INTO "trace_marks" VALUES(12142052158929406,2);
INSERT INTO "trace_marks" VALUES(12925331458639879,2);
INSERT INTO "trace_marks" VALUES(13720239992665697,2);
INSERT INTO "trace_marks" VALUES(14325176048864466,2);
INSERT INTO "trace_marks" VALUES(14363470489036432,2);
INSERT INTO "trace_marks" VALUES(14676770534662582,2);
INSERT INTO "trace_marks" VALUES(14744925227006119,2);
INSERT INTO "trace_marks" VALUES(15005049538601875,2);
INSERT INTO "trace_marks" VALUES(15214027253938551,2);
INSERT INTO "trace_marks" VALUES(15860796554707987,2);
INSERT INTO "trace_marks" VALUES(16263896546773966,2);
INSERT INTO "trace_marks" VALUES(16507276220145539,2);
INSERT INTO "trace_marks" VALUES(16767773088819783,2);
INSERT INTO "trace_marks" VALUES(16916930712170425,2);
INSERT INTO "trace_marks" VALUES(17057855414515489,2);
INSERT INTO "trace_marks" VALUES(17686997338606972,2);
INSERT INTO "trace_marks" VALUES(17785228696665430,2);
INSERT INTO "trace_marks" VALUES(18272877046226777,2);
INSERT INTO "trace_marks" VALUES(19370175946565108,2);
INSERT INTO "trace_marks" VALUES(19584360099118011,2);
INSERT INTO "trace_marks" VALUES(20124190454464070,2);
INSERT INTO "trace_marks" VALUES(20260878208383232,2);
INSERT INTO "trace_marks" VALUES(21332646321639004,2);
INSERT INTO "trace_marks" VALUES(21455671765578784,2);
INSERT INTO "trace_marks" VALUES(22545798222104892,2);
INSERT INTO "trace_marks" VALUES(23020974406576460,2);
INSERT INTO "trace_marks" VALUES(25437475534759599,2);
INSERT INTO "trace_marks" VALUES(25688913060689256,2);
INSERT INTO "trace_marks" VALUES(25832450379948648,2);
INSERT INTO "trace_marks" VALUES(26068265200057876,2);
INSERT INTO "trace_marks" VALUES(26388123673828615,2);
INSERT INTO "trace_marks" VALUES(26467233312367658,2);
INSERT INTO "trace_marks" VALUES(26606891395427037,2);
INSERT INTO "trace_marks" VALUES(27271860653397109,2);
INSERT INTO "trace_marks" VALUES(27491586370065555,2);
INSERT INTO "trace_marks" VALUES(27698377835177207,2);
INSERT INTO "trace_marks" VALUES(27851031711931674,2);
INSERT INTO "trace_marks" VALUES(27993300215046598,2);
INSERT INTO "trace_marks" VALUES(28036465689552983,2);
INSERT INTO "trace_marks" VALUES(28326051467969185,2);
INSERT INTO "trace_marks" VALUES(28467865853506978,2);
INSERT INTO "trace_marks" VALUES(29376319852678450,2);
INSERT INTO "trace_marks" VALUES(29645031224772107,2);
INSERT INTO "trace_marks" VALUES(30090156045485014,2);
INSERT INTO "trace_marks" VALUES(30116475304461930,2);
INSERT INTO "trace_marks" VALUES(30670755950209594,2);
INSERT INTO "trace_marks" VALUES(30682789981271530,2);
INSERT INTO "trace_marks" VALUES(30683287033513408,2);
INSERT INTO "trace_marks" VALUES(31290813623268806,2);
INSERT INTO "trace_marks" VALUES(31448401561322964,2);
INSERT INTO "trace_marks" VALUES(32970072048213693,2);
INSERT INTO "trace_marks" VALUES(32980430094201246,2);
INSERT INTO "trace_marks" VALUES(33368114049223485,2);
INSERT INTO "trace_marks" VALUES(33623761945181789,2);
INSERT INTO "trace_marks" VALUES(33676559029762128,2);
INSERT INTO "trace_marks" VALUES(34149985456318880,2);
INSERT INTO "trace_marks" VALUES(34202136368565305,2);
INSERT INTO "trace_marks" VALUES(36730063022018136,2);
INSERT INTO "trace_marks" VALUES(36989463765827741,2);
INSERT INTO "trace_marks" VALUES(37328082524641844,2);
INSERT INTO "trace_marks" VALUES(37415866033009566,2);
INSERT INTO "trace_marks" VALUES(37537584355069858,2);
INSERT INTO "trace_marks" VALUES(37562374311650696,2);
INSERT INTO "trace_marks" VALUES(37586072618147098,2);
INSERT INTO "trace_marks" VALUES(38074604805920208,2);
INSERT INTO "trace_marks" VALUES(38288681637300759,2);
INSERT INTO "trace_marks" VALUES(38654622979188846,2);
INSERT INTO "trace_marks" VALUES(38927416343339324,2);
INSERT INTO "trace_marks" VALUES(38960265551369299,2);
INSERT INTO "trace_marks" VALUES(39149586835532373,2);
INSERT INTO "trace_marks" VALUES(39945703653263207,2);
INSERT INTO "trace_marks" VALUES(39991141961773273,2);
INSERT INTO "trace_marks" VALUES(40442368668922871,2);
INSERT INTO "trace_marks" VALUES(40573256632491585,2);
INSERT INTO "trace_marks" VALUES(40784011746047323,2);
INSERT INTO "trace_marks" VALUES(41205822983488616,2);
INSERT INTO "trace_marks" VALUES(41696249121970743,2);
INSERT INTO "trace_marks" VALUES(41739554579653172,2);
INSERT INTO "trace_marks" VALUES(42191809006815912,2);
INSERT INTO "trace_marks" VALUES(42423484409692650,2);
INSERT INTO "trace_marks" VALUES(44263639577436852,2);
INSERT INTO "trace_marks" VALUES(44368214353610509,2);
INSERT INTO "trace_marks" VALUES(44700851334536916,2);
INSERT INTO "trace_marks" VALUES(45630983752144700,2);
INSERT INTO "trace_marks" VALUES(45736273079141320,2);
INSERT INTO "trace_marks" VALUES(1605830514165221,3);
INSERT INTO "trace_marks" VALUES(1606901578773172,3);
INSERT INTO "trace_marks" VALUES(1974904492006078,3);
INSERT INTO "trace_marks" VALUES(2118671113482223,3);
INSERT INTO "trace_marks" VALUES(2683148972133459,3);
INSERT INTO "trace_marks" VALUES(2857565300548925,3);
INSERT INTO "trace_marks" VALUES(3102997270427212,3);
INSERT INTO "trace_marks" VALUES(3563823076887182,3);
INSERT INTO "trace_marks" VALUES(3928715244076005,3);
INSERT INTO "trace_marks" VALUES(5171259804826211,3);
INSERT INTO "trace_marks" VALUES(5403482943773405,3);
INSERT INTO "trace_marks" VALUES(5532872256716505,3);
INSERT INTO "trace_marks" VALUES(5607422934210458,3);
INSERT INTO "trace_marks" VALUES(5631091086679055,3);
INSERT INTO "trace_marks" VALUES(6380103437073225,3);
INSERT INTO "trace_marks" VALUES(6537668620404321,3);
INSERT INTO "trace_marks" VALUES(6544137184895740,3);
INSERT INTO "trace_marks" VALUES(6896454326678498,3);
INSERT INTO "trace_marks" VALUES(7462048135006494,3);
INSERT INTO "trace_marks" VALUES(7576218975806415,3);
INSERT INTO "trace_marks" VALUES(7619386655869928,3);
INSERT INTO "trace_marks" VALUES(7635451859964665,3);
INSERT INTO "trace_marks" VALUES(7887077419247776,3);
INSERT INTO "trace_marks" VALUES(8890524885448984,3);
INSERT INTO "trace_marks" VALUES(9322421993999426,3);
INSERT INTO "trace_marks" VALUES(9792988591787173,3);
INSERT INTO "trace_marks" VALUES(9974657869473738,3);
INSERT INTO "trace_marks" VALUES(10113454196569464,3);
INSERT INTO "trace_marks" VALUES(10577599647953606,3);
INSERT INTO "trace_marks" VALUES(10866316369167878,3);
INSERT INTO "trace_marks" VALUES(11088639336735782,3);
INSERT INTO "trace_marks" VALUES(11209415892697112,3);
INSERT INTO "trace_marks" VALUES(11282523783960589,3);
INSERT INTO "trace_marks" VALUES(11602313316348028,3);
INSERT INTO "trace_marks" VALUES(12068408884877019,3);
INSERT INTO "trace_marks" VALUES(12075992784474895,3);
INSERT INTO "trace_marks" VALUES(12348461551997233,3);
INSERT INTO "trace_marks" VALUES(12355162998244622,3);
INSERT INTO "trace_marks" VALUES(12946644688964538,3);
INSERT INTO "trace_marks" VALUES(13129159351330526,3);
INSERT INTO "trace_marks" VALUES(13552155998955203,3);
INSERT INTO "trace_marks" VALUES(13741010024563495,3);
INSERT INTO "trace_marks" VALUES(14521825792379644,3);
INSERT INTO "trace_marks" VALUES(14924039723632879,3);
INSERT INTO "trace_marks" VALUES(15103573124837466,3);
INSERT INTO "trace_marks" VALUES(15243029881314823,3);
INSERT INTO "trace_marks" VALUES(15265822872230078,3);
INSERT INTO "trace_marks" VALUES(15619687786628066,3);
INSERT INTO "trace_marks" VALUES(16528128027794397,3);
INSERT INTO "trace_marks" VALUES(16792398627265065,3);
INSERT INTO "trace_marks" VALUES(16923083693889829,3);
INSERT INTO "trace_marks" VALUES(17593657917488985,3);
INSERT INTO "trace_marks" VALUES(17626149034118828,3);
INSERT INTO "trace_marks" VALUES(17753020149487518,3);
INSERT INTO "trace_marks" VALUES(17847898269734019,3);
INSERT INTO "trace_marks" VALUES(18063267248458145,3);
INSERT INTO "trace_marks" VALUES(18968143378888237,3);
INSERT INTO "trace_marks" VALUES(19411041920795618,3);
INSERT INTO "trace_marks" VALUES(19686018153275456,3);
INSERT INTO "trace_marks" VALUES(19818079019041525,3);
INSERT INTO "trace_marks" VALUES(19853092130471568,3);
INSERT INTO "trace_marks" VALUES(20016217415035188,3);
INSERT INTO "trace_marks" VALUES(20109109116356199,3);
INSERT INTO "trace_marks" VALUES(20147370402843086,3);
INSERT INTO "trace_marks" VALUES(20690623884079872,3);
INSERT INTO "trace_marks" VALUES(20729342768007534,3);
INSERT INTO "trace_marks" VALUES(20979464585293140,3);
INSERT INTO "trace_marks" VALUES(21624332798088842,3);
INSERT INTO "trace_marks" VALUES(21750208626814933,3);
INSERT INTO "trace_marks" VALUES(22167181798413101,3);
INSERT INTO "trace_marks" VALUES(22883448315056499,3);
INSERT INTO "trace_marks" VALUES(22901061549640905,3);
INSERT INTO "trace_marks" VALUES(23071302399582286,3);
INSERT INTO "trace_marks" VALUES(23116010586272329,3);
INSERT INTO "trace_marks" VALUES(23379205690481705,3);
INSERT INTO "trace_marks" VALUES(23517335851350071,3);
INSERT INTO "trace_marks" VALUES(23846532135400832,3);
INSERT INTO "trace_marks" VALUES(24805474333797552,3);
INSERT INTO "trace_marks" VALUES(25064642006286417,3);
INSERT INTO "trace_marks" VALUES(25093635698755987,3);
INSERT INTO "trace_marks" VALUES(25316327856463356,3);
INSERT INTO "trace_marks" VALUES(25639249680880041,3);
INSERT INTO "trace_marks" VALUES(26089602792165211,3);
INSERT INTO "trace_marks" VALUES(26134324083963372,3);
INSERT INTO "trace_marks" VALUES(26416506608907234,3);
INSERT INTO "trace_marks" VALUES(26434569855961357,3);
INSERT INTO "trace_marks" VALUES(26596170300709448,3);
INSERT INTO "trace_marks" VALUES(26647030679717794,3);
INSERT INTO "trace_marks" VALUES(26738463049114235,3);
INSERT INTO "trace_marks" VALUES(26742602626334752,3);
INSERT INTO "trace_marks" VALUES(26828878586647122,3);
INSERT INTO "trace_marks" VALUES(26941740420199284,3);
INSERT INTO "trace_marks" VALUES(27558907488472174,3);
INSERT INTO "trace_marks" VALUES(27694486823489440,3);
INSERT INTO "trace_marks" VALUES(27851465978635843,3);
INSERT INTO "trace_marks" VALUES(28530226242637148,3);
INSERT INTO "trace_marks" VALUES(28994148237708458,3);
INSERT INTO "trace_marks" VALUES(29938959255974284,3);
INSERT INTO "trace_marks" VALUES(30253127262755013,3);
INSERT INTO "trace_marks" VALUES(30406876498821128,3);
INSERT INTO "trace_marks" VALUES(30436090441775492,3);
INSERT INTO "trace_marks" VALUES(30713940546681910,3);
INSERT INTO "trace_marks" VALUES(30872764320277341,3);
INSERT INTO "trace_marks" VALUES(31192029665577082,3);
INSERT INTO "trace_marks" VALUES(31246803642043288,3);
INSERT INTO "trace_marks" VALUES(31259887272444860,3);
INSERT INTO "trace_marks" VALUES(31668489636747152,3);
INSERT INTO "trace_marks" VALUES(34278971267687774,3);
INSERT INTO "trace_marks" VALUES(34372187897966209,3);
INSERT INTO "trace_marks" VALUES(34716296246091669,3);
INSERT INTO "trace_marks" VALUES(35111228069286557,3);
INSERT INTO "trace_marks" VALUES(35396611262455963,3);
INSERT INTO "trace_marks" VALUES(35749856574779001,3);
INSERT INTO "trace_marks" VALUES(35751270741772404,3);
INSERT INTO "trace_marks" VALUES(36264030611166316,3);
INSERT INTO "trace_marks" VALUES(36521101683019591,3);
INSERT INTO "trace_marks" VALUES(36731698858626737,3);
INSERT INTO "trace_marks" VALUES(36789304696702514,3);
INSERT INTO "trace_marks" VALUES(36990958578225002,3);
INSERT INTO "trace_marks" VALUES(37313496417872398,3);
INSERT INTO "trace_marks" VALUES(37642766081723275,3);
INSERT INTO "trace_marks" VALUES(37650332554723753,3);
INSERT INTO "trace_marks" VALUES(37665969844017835,3);
INSERT INTO "trace_marks" VALUES(37982500018710077,3);
INSERT INTO "trace_marks" VALUES(38183099723426031,3);
INSERT INTO "trace_marks" VALUES(38214330519534610,3);
INSERT INTO "trace_marks" VALUES(38708923390875674,3);
INSERT INTO "trace_marks" VALUES(40409998201241064,3);
INSERT INTO "trace_marks" VALUES(871727099094910,4);
INSERT INTO "trace_marks" VALUES(1062970396484721,4);
INSERT INTO "trace_marks" VALUES(1410726808170698,4);
INSERT INTO "trace_marks" VALUES(2756683365481285,4);
INSERT INTO "trace_marks" VALUES(3302994871824365,4);
INSERT INTO "trace_marks" VALUES(3328426538368806,4);
INSERT INTO "trace_marks" VALUES(3422531805135191,4);
INSERT INTO "trace_marks" VALUES(3443464690271845,4);
INSERT INTO "trace_marks" VALUES(3703226161366927,4);
INSERT INTO "trace_marks" VALUES(3772101800029026,4);
INSERT INTO "trace_marks" VALUES(4210753473011571,4);
INSERT INTO "trace_marks" VALUES(4233071352617190,4);
INSERT INTO "trace_marks" VALUES(4417038614957292,4);
INSERT INTO "trace_marks" VALUES(4489024160839110,4);
INSERT INTO "trace_marks" VALUES(5799743809598941,4);
INSERT INTO "trace_marks" VALUES(6162421834034372,4);
INSERT INTO "trace_marks" VALUES(6261697258723921,4);
INSERT INTO "trace_marks" VALUES(6524245758363917,4);
INSERT INTO "trace_marks" VALUES(6880636731387423,4);
INSERT INTO "trace_marks" VALUES(8038228655622408,4);
INSERT INTO "trace_marks" VALUES(8195469218905061,4);
INSERT INTO "trace_marks" VALUES(8670188555972365,4);
INSERT INTO "trace_marks" VALUES(8760398026251299,4);
INSERT INTO "trace_marks" VALUES(8815860024603245,4);
INSERT INTO "trace_marks" VALUES(8981667127573600,4);
INSERT INTO "trace_marks" VALUES(9108839368304243,4);
INSERT INTO "trace_marks" VALUES(9144148585591062,4);
INSERT INTO "trace_marks" VALUES(9239441783336403,4);
INSERT INTO "trace_marks" VALUES(9313888776100669,4);
INSERT INTO "trace_marks" VALUES(10298929311871337,4);
INSERT INTO "trace_marks" VALUES(10766733036126835,4);
INSERT INTO "trace_marks" VALUES(11665616230866547,4);
INSERT INTO "trace_marks" VALUES(11989000830907765,4);
INSERT INTO "trace_marks" VALUES(12167248623045386,4);
INSERT INTO "trace_marks" VALUES(12371135582549249,4);
INSERT INTO "trace_marks" VALUES(12810564941626218,4);
INSERT INTO "trace_marks" VALUES(12849745600635242,4);
INSERT INTO "trace_marks" VALUES(13211692540234286,4);
INSERT INTO "trace_marks" VALUES(13329455819305101,4);
INSERT INTO "trace_marks" VALUES(13383674474991436,4);
INSERT INTO "trace_marks" VALUES(13734809948055853,4);
INSERT INTO "trace_marks" VALUES(13918420185412537,4);
INSERT INTO "trace_marks" VALUES(14095128033676116,4);
INSERT INTO "trace_marks" VALUES(14913301951675777,4);
INSERT INTO "trace_marks" VALUES(15132636153489587,4);
INSERT INTO "trace_marks" VALUES(15627999922377154,4);
INSERT INTO "trace_marks" VALUES(15697663151382234,4);
INSERT INTO "trace_marks" VALUES(16571776892194596,4);
INSERT INTO "trace_marks" VALUES(16915305316563817,4);
INSERT INTO "trace_marks" VALUES(16953404106577194,4);
INSERT INTO "trace_marks" VALUES(17133028496334520,4);
INSERT INTO "trace_marks" VALUES(17447817365390431,4);
INSERT INTO "trace_marks" VALUES(17593624985597982,4);
INSERT INTO "trace_marks" VALUES(17648428339507918,4);
INSERT INTO "trace_marks" VALUES(17882497898882564,4);
INSERT INTO "trace_marks" VALUES(18262789123510702,4);
INSERT INTO "trace_marks" VALUES(19730521390128678,4);
INSERT INTO "trace_marks" VALUES(19949388406250238,4);
INSERT INTO "trace_marks" VALUES(19975025510915609,4);
INSERT INTO "trace_marks" VALUES(20427505100814196,4);
INSERT INTO "trace_marks" VALUES(20484386233238882,4);
INSERT INTO "trace_marks" VALUES(20508292604609256,4);
INSERT INTO "trace_marks" VALUES(20736747181443471,4);
INSERT INTO "trace_marks" VALUES(20903256836910325,4);
INSERT INTO "trace_marks" VALUES(20928021540797211,4);
INSERT INTO "trace_marks" VALUES(21089131387185154,4);
INSERT INTO "trace_marks" VALUES(22296516476969191,4);
INSERT INTO "trace_marks" VALUES(22479295737614704,4);
INSERT INTO "trace_marks" VALUES(22517187685271360,4);
INSERT INTO "trace_marks" VALUES(22830294403700379,4);
INSERT INTO "trace_marks" VALUES(23140740884876563,4);
INSERT INTO "trace_marks" VALUES(23377135980931435,4);
INSERT INTO "trace_marks" VALUES(23512966297332954,4);
INSERT INTO "trace_marks" VALUES(24076676574495759,4);
INSERT INTO "trace_marks" VALUES(24222327481533696,4);
INSERT INTO "trace_marks" VALUES(24572488235907846,4);
INSERT INTO "trace_marks" VALUES(24647322690734912,4);
INSERT INTO "trace_marks" VALUES(24870963372036640,4);
INSERT INTO "trace_marks" VALUES(25316283151127954,4);
INSERT INTO "trace_marks" VALUES(25744983322540612,4);
INSERT INTO "trace_marks" VALUES(26085668955337128,4);
INSERT INTO "trace_marks" VALUES(26112027979814047,4);
INSERT INTO "trace_marks" VALUES(26171919992791991,4);
INSERT INTO "trace_marks" VALUES(26498474095051357,4);
INSERT INTO "trace_marks" VALUES(27049927904260831,4);
INSERT INTO "trace_marks" VALUES(27150933572461378,4);
INSERT INTO "trace_marks" VALUES(27320103282547106,4);
INSERT INTO "trace_marks" VALUES(27388107734149123,4);
INSERT INTO "trace_marks" VALUES(27654009491348729,4);
INSERT INTO "trace_marks" VALUES(27768184213758446,4);
INSERT INTO "trace_marks" VALUES(28466445610216818,4);
INSERT INTO "trace_marks" VALUES(28577704250880354,4);
INSERT INTO "trace_marks" VALUES(28877522138514882,4);
INSERT INTO "trace_marks" VALUES(29475942259075900,4);
INSERT INTO "trace_marks" VALUES(29546168703903666,4);
INSERT INTO "trace_marks" VALUES(29827257785982274,4);
INSERT INTO "trace_marks" VALUES(29835874194136191,4);
INSERT INTO "trace_marks" VALUES(30461335402300639,4);
INSERT INTO "trace_marks" VALUES(31133131214323803,4);
INSERT INTO "trace_marks" VALUES(31368125359675489,4);
INSERT INTO "trace_marks" VALUES(31654465891787084,4);
INSERT INTO "trace_marks" VALUES(31735515897344203,4);
INSERT INTO "trace_marks" VALUES(32423592676153086,4);
INSERT INTO "trace_marks" VALUES(32674429258355950,4);
INSERT INTO "trace_marks" VALUES(34567496797669058,4);
INSERT INTO "trace_marks" VALUES(34606730406747018,4);
INSERT INTO "trace_marks" VALUES(34885201115683054,4);
INSERT INTO "trace_marks" VALUES(35572787230263230,4);
INSERT INTO "trace_marks" VALUES(36381882695020458,4);
INSERT INTO "trace_marks" VALUES(36570176252688553,4);
INSERT INTO "trace_marks" VALUES(36903716482675676,4);
INSERT INTO "trace_marks" VALUES(37081429917298128,4);
INSERT INTO "trace_marks" VALUES(37495663618166567,4);
INSERT INTO "trace_marks" VALUES(37846761930660183,4);
INSERT INTO "trace_marks" VALUES(37858287027767644,4);
INSERT INTO "trace_marks" VALUES(38179352935946671,4);
INSERT INTO "trace_marks" VALUES(38336456723041922,4);
INSERT INTO "trace_marks" VALUES(38354224585008477,4);
INSERT INTO "trace_marks" VALUES(38721770779246109,4);
INSERT INTO "trace_marks" VALUES(38899129156336486,4);
INSERT INTO "trace_marks" VALUES(39466760176035970,4);
INSERT INTO "trace_marks" VALUES(39700604557626469,4);
INSERT INTO "trace_marks" VALUES(39723552556204931,4);
INSERT INTO "trace_marks" VALUES(40045222090040144,4);
INSERT INTO "trace_marks" VALUES(40677178491817647,4);
INSERT INTO "trace_marks" VALUES(41243102994084282,4);
INSERT INTO "trace_marks" VALUES(41610677201464749,4);
INSERT INTO "trace_marks" VALUES(41626065266129815,4);
CREATE TABLE velocities (
	survey_id INTEGER NOT NULL, 
	interval TEXT NOT NULL, 
	position_m DOUBLE NOT NULL, 
	velocity_m_s DOUBLE, 
	sigma_m_s DOUBLE, 
	change_pct DOUBLE, 
	change_sigma_pct DOUBLE, 
	cell TEXT NOT NULL, 
	resolved BOOLEAN NOT NULL, 
	CONSTRAINT pk_velocities PRIMARY KEY (survey_id, interval, position_m), 
	CONSTRAINT fk_velocities_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
)
 WITHOUT ROWID

;
INSERT INTO "velocities" VALUES(3,'H1',40.0,2.45799686637318427523e+03,4.66547729868743417131e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',45.0,2.45820244837891550555e+03,2.76028439514494863251e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',50.0,2.45808433412317845065e+03,1.9347051205043783284e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',55.0,2.45790709561746052703e+03,1.76251273194730266884e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',60.0,2.45766964137830291295e+03,1.64048750021467526494e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',65.0,2.45776418741924089776e+03,1.59462865596212122198e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',70.0,2.45779489272636419636e+03,1.57546337863681138458e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',75.0,2.45778205986429384207e+03,1.56236473898455017206e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',80.0,2457.88848509257,1.59757552506510833723e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',85.0,2.45759537723174526033e+03,1.56219139416679304584e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',90.0,2.45692747202800865127e+03,1.57433411180716280601e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',95.0,2.45612246629609308002e+03,1.58678315286843805154e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',100.0,2.45547320203051094725e+03,1.55176675563352084452e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',105.0,2.45491512745700265433e+03,1.58477569509562155047e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',110.0,2.45462323269091211848e+03,1.57329382515198599179e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',115.0,2454.80984126772,1.62742580704808048608e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',120.0,2.45491681456792957757e+03,1.74431065477920697048e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',125.0,2.45496704827082339755e+03,1.8441996652045492766e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',130.0,2.45554208757330889065e+03,2.52910443214558675615e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H1',135.0,2.45651008251845041734e+03,4.04942355393568433888e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',40.0,2.40348080456153275017e+03,7.15169908547182160436e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',45.0,2.40383419625929900574e+03,4.38530709734168127039e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',50.0,2.40486399857903552406e+03,3.15689422847720564386e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',55.0,2405.90453193805,2.87327637163487743521e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',60.0,2.40608273520821285278e+03,2.65168514699772934757e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',65.0,2.40521512557137793911e+03,2.53060608620716145358e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',70.0,2.40348822448963892394e+03,2.47655000090876171721e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',75.0,2.40149165927097374157e+03,2.44758929412518888568e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',80.0,2.40038917425014096808e+03,2.49545628739590590332e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',85.0,2.4002992673473831928e+03,2.43898010076294902148e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',90.0,2.40044348512566921272e+03,2.45641762379278638661e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',95.0,2.39993359445470423444e+03,2.47470278283831071055e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',100.0,2398.65733257217,2.419456531006811062e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',105.0,2.39675678535787710647e+03,2.46616603425540610312e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',110.0,2.39503759069774832817e+03,2.45827743720022411371e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',115.0,2.39439146772017556947e+03,2.57336539278219724726e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',120.0,2.39509590906724952226e+03,2.79975382043137699383e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',125.0,2.39593122750874317709e+03,2.98267412130470326303e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',130.0,2.3967065304799930346e+03,4.00707997251548206927e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H2',135.0,2.39726946493538298449e+03,6.20537681910733383014e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',40.0,2.35277995403757631725e+03,9.86006278072486566123e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',45.0,2.35249312513760514779e+03,6.8941500036665573246e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',50.0,2.35253682639738099179e+03,56.6852403661795,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',55.0,2.35226780709765125715e+03,5.4076501052302631935e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',60.0,2.35203384003996325188e+03,5.11923108053051905113e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',65.0,2.35194297776142320806e+03,4.8598061345792558539e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',70.0,2.35145722687037778088e+03,4.755379706791079286e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',75.0,2.35026219712535066729e+03,4.72846564781546163658e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',80.0,2.34815975427787770966e+03,4.78617289497314146728e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',85.0,2.3461189787136218002e+03,4.75582671042410112241e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',90.0,2.34459329524018949089e+03,4.79180211060504674964e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',95.0,2.34424779755946065045e+03,4.82154363349837780097e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',100.0,2.34472769084565061357e+03,4.77249971808299449076e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',105.0,2345.29633095581,4.80305577403241414904e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',110.0,2345.2434143402,4.82400429232041219043e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',115.0,2.34441649458429674261e+03,5.03991919281588351964e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',120.0,2.34355639050959598532e+03,5.34117189501990594644e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',125.0,2.34301981423851430003e+03,5.50132198885454855048e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',130.0,2.342560199961575563e+03,6.4744171000948554707e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'H3',135.0,2.34213882929068176966e+03,8.71621268408918865606e+01,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0);
INSERT INTO "velocities" VALUES(3,'wall',45.0,2.48131937436784119209e+03,734.808391248585,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',50.0,1.97290359366885422786e+03,5.24870176763990230021e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',55.0,1.75809791326411982486e+03,3.32631464993688211965e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',60.0,1.73005489228054034353e+03,2.95160349398309676868e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',65.0,1.79873492843608323707e+03,3.41904296374956402355e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',70.0,1.95947451329823320517e+03,4.03788317329573203566e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',75.0,1.91027720436778213307e+03,4.06334950628013757533e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',80.0,1.7612481417684641656e+03,338.469344458451,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',85.0,1.77902711634113825309e+03,3.27666974975765583626e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',90.0,1.82829379824954071408e+03,3.70462840235781357025e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',95.0,1.91923347981154438458e+03,4.6057809757577865637e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',100.0,1.93909751407109069987e+03,4.5708876322416335824e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',105.0,1.77565918715516727387e+03,3.46845803655481120129e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',110.0,1.75015950611388416296e+03,3.32383826832502620612e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',115.0,1.78331644652449767813e+03,3.91979753239284264051e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',120.0,1.72063035444122897389e+03,3.70751854197518866847e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',125.0,1.79684641422641743708e+03,4.30892289986125206265e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',130.0,2.10622488060750538349e+03,6.5518933657504226176e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(3,'wall',135.0,2.45605566895273432241e+03,8.38403640338975719714e+02,NULL,NULL,'baseline',1);
INSERT INTO "velocities" VALUES(4,'H1',40.0,2.46808739110556689421e+03,4.75439610578100939602e+01,4.10518209784016541163e-01,0.330144995272965,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',45.0,2.46074704378670639924e+03,2.83312720208634942764e+01,1.0351447698984106438e-01,2.54586701911572177436e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',50.0,2.46206364189452142458e+03,2.00224569136066641314e+01,1.61886543765077384193e-01,2.04940427119692708535e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',55.0,2.46498787492921428562e+03,1.81805398337204096037e+01,2.88081649806004591596e-01,1.73064504396977125733e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',60.0,2.46002510306562726326e+03,1.67987096081549971415e+01,9.58412655495566312424e-02,1.44205555487442377282e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',65.0,2.45658575392525335701e+03,1.62090553803037096258e+01,-4.79473783538630904388e-02,1.19963691465018229553e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',70.0,2.45742283123374090792e+03,1.59579112856250091567e+01,-1.51380204151396746681e-02,1.03903713881387207984e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',75.0,2.45818519267502142615e+03,1.5806975533277450197e+01,1.64023009733282876254e-02,9.69859018664246536056e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',80.0,2.45688652902825060671e+03,1.61275663475369590571e+01,-4.07649114431474224318e-02,0.0917152558574168,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',85.0,2.45520579717913960842e+03,1.57531694598595581879e+01,-9.72324441502303571382e-02,8.71995640142774891545e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',90.0,2.45558870043753177023e+03,1.58816071282408906024e+01,-5.44896666962668696498e-02,8.76985702956233487137e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',95.0,2.45450769868240195126e+03,1.60199089309764417521e+01,-6.57445887104368686948e-02,9.26681239967089426246e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',100.0,2.45358044846921302456e+03,1.56962926487049063699e+01,-7.70830469553840380569e-02,9.93121012390494606325e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',105.0,2.45508495384170601018e+03,1.60526980872549955852e+01,6.91781083606013424969e-03,1.03876966315691529607e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',110.0,2454.0859869083,1.5931324551105719323e+01,-2.18870975984053472984e-02,1.02983787714655730671e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',115.0,2.45348585165479062203e+03,1.64622639828406605033e+01,-5.39345081102426959773e-02,1.03379484359320553132e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',120.0,2.45640891000346800856e+03,1.76517006699413059322e+01,6.0779877618832856001e-02,1.07392587185682467088e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',125.0,2.45538731746209259662e+03,1.87085912285653641617e+01,1.7119137772758641347e-02,1.27436665924315795095e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',130.0,2.45276261726000620907e+03,2.55973619835783736684e+01,-1.13191719554250891377e-01,0.168084095278396,'measured',1);
INSERT INTO "velocities" VALUES(4,'H1',135.0,2.4550659051633228955e+03,4.08715391685441602458e+01,-5.87897996187747295948e-02,2.32525502292104141455e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',40.0,2.40446108954703049683e+03,7.17169440983592210159e+01,4.07860542775084766731e-02,2.05802417981947483038e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',45.0,2.40248380721833109416e+03,4.39952739313404705967e+01,-5.61764635459982564213e-02,1.59238819315544649635e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',50.0,2.40430894738772076382e+03,31.7037150740222,-2.30803567953463684148e-02,1.24659938065644723681e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',55.0,2.40570457603834211108e+03,2.88643577184998392217e+01,-8.31104879903676874164e-03,1.15461240201118586767e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',60.0,2.39719937760406082822e+03,2.65716710024032600747e+01,-3.6920416219118346035e-01,1.18232838752442781515e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',65.0,2.38144339381304826017e+03,2.52617614508758165921e+01,-9.8834118851146568474e-01,1.3379522342824090586e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',70.0,2.37624168948233864279e+03,2.46968116649761064711e+01,-1.1336246514411674191e+00,1.34365571363376790081e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',75.0,2.37758491788194305628e+03,2.44082849393330327805e+01,-9.9549549950500582085e-01,1.21852398756013530212e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',80.0,2.37755669183504369352e+03,2.48732369750682664739e+01,-9.51199191365703633493e-01,1.15887775336513579316e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',85.0,2.37498275032509764052e+03,2.43011395793184163953e+01,-1.05472335748630907659e+00,1.19046311643848282124e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',90.0,2.37394183815298720225e+03,2.44681108157879450008e+01,-1.10403128159023422583e+00,1.21738079571915430721e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',95.0,2.37612322078497891202e+03,2.46631807911074503176e+01,-0.99212635402669,1.17475826558767301732e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',100.0,2.38921636214906220633e+03,2.42067950429725442518e+01,-3.93593961709570727691e-01,9.49844390637928498444e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',105.0,2.39661423049799532239e+03,2.47534063604546830097e+01,-5.94782335665566819216e-03,8.9544141017473211086e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',110.0,2.3926201682175492352e+03,2.46404739913101735728e+01,-1.00934636249061515655e-01,8.41244569548084131227e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',115.0,2.39246637656473149034e+03,2.57925264951048909272e+01,-8.04000173487473546174e-02,8.45445517385528394482e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',120.0,2.39785919251865198027e+03,28.1209510669878,1.15372559442872280044e-01,9.44368204539605127223e-02,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',125.0,2.39954257835512407837e+03,2.99986355250964749075e+01,1.50728485230189335197e-01,1.15060290387330274586e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',130.0,2399.43003971228,4.02721973963097568116e+01,1.13635490939389960374e-01,1.47690899038168510504e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H2',135.0,2.40020842070529943153e+03,6.22977645122382668336e+01,1.22595970661798503442e-01,1.9067506433638883867e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',40.0,2353.68724206349,9.87621772841529690402e+01,3.85623833778714342201e-02,2.09881247478074461909e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',45.0,2.35097628581770322852e+03,6.90349041951024702248e+01,-6.4477949104024823157e-02,1.85360532070565325879e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',50.0,2.35010082538821916389e+03,5.67477470770867284963e+01,-1.03547837459039282492e-01,1.57571488900765360741e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',55.0,2.35039628259739902206e+03,5.41230111375953839561e+01,-0.0795625606321404,1.32292522322884131824e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',60.0,2.35075743953697065074e+03,5.12399769460029546035e+01,-5.42679480738605946044e-02,1.18178210587467399927e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',65.0,2.35153323782913639661e+03,4.86601266194982144935e+01,-1.7421337853895657588e-02,1.11354966042847128293e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',70.0,2.35147697453737919209e+03,4.76232779394290304262e+01,8.39805494901035842758e-04,1.0904629700167908779e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',75.0,2.35089635842147436041e+03,4.73631529770304879898e+01,2.69825765354836377696e-02,1.06139267466879946844e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',80.0,2.34942095428984748647e+03,4.79484792659953100706e+01,5.3710145132668252188e-02,1.03004684004802019026e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',85.0,2.34590976898272356274e+03,4.76153985557102217302e+01,-8.91726859534314186817e-03,1.03011346867795214321e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',90.0,2.34231793326256774881e+03,4.7931250182414729009e+01,-0.0970471928859129,1.02029476703683230631e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',95.0,2.34294322501170836406e+03,4.82495257671661903486e+01,-5.56499423444267726779e-02,1.03396404372472688892e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',100.0,2345.8907233367,4.78182739663352620587e+01,4.96020282265696721424e-02,1.09996589132839273084e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',105.0,2.34720445540292530503e+03,4.81465158782782509661e+01,8.13596312726039272433e-02,1.15967100403942244279e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',110.0,2.34465291507561141774e+03,4.83031751086209411045e+01,-2.51785917392721714236e-02,1.14942511336089292495e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',115.0,2.34189022121504785908e+03,5.04226504659762326827e+01,-1.07757020780430146089e-01,1.19405351972528037118e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',120.0,2.3412837378638514565e+03,5.34497375537368171185e+01,-9.69745236320318504397e-02,1.32160830236428633588e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',125.0,2.3420351780672426685e+03,5.50996418170408119863e+01,-0.0420242357869971,1.48212710155424920444e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',130.0,2.34183364198862636841e+03,6.48316544228086542043e+01,-3.10155518291943543829e-02,1.59357100842268450957e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'H3',135.0,2.34029481659703151317e+03,8.71954149990680349446e+01,-7.87319978896694472325e-02,1.79943549217881942903e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0);
INSERT INTO "velocities" VALUES(4,'wall',45.0,2.48005567220100374479e+03,734.448457939134,-5.09286382031959306004e-02,1.84670211716948196034e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',50.0,1.97215448272916228228e+03,5.246810745619612817e+02,-3.79699718777937178515e-02,1.65752492390014827261e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',55.0,1.75759567252083547831e+03,3.32546610238319090063e+02,-2.85672794157365572687e-02,1.47922454689072085942e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',60.0,1.72995796646654707729e+03,295.153088915692,-5.6024704433221828026e-03,1.35254210276970959769e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',65.0,1.7991640200406216081e+03,3.4199483912337973379e+02,2.38551883190218916297e-02,1.37788542133385732979e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',70.0,1.96001084141135106624e+03,4.03909080141238803225e+02,2.73710175599628513509e-02,1.46792354481902281859e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',75.0,1.91042744418908819175e+03,4.06377759687673062666e+02,7.86481778469738657122e-03,1.55462870786992279903e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',80.0,1.76038588181028262625e+03,338.317362411399,-0.0489573239416341,1.73015262626635468734e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',85.0,1.77765963584076143889e+03,3.27430871939749124511e+02,-7.68667598046057776173e-02,1.80600749241647873244e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',90.0,1.82719670797603225761e+03,3.70253884880383282046e+02,-6.00062350240904152087e-02,1.71941802741368915397e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',95.0,1.91910831693457839715e+03,4.60557237475060787801e+02,-6.52150341698964908232e-03,1.51483640654081652687e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',100.0,1.93998736225802713307e+03,4.57305416084201965531e+02,4.58898111352912252414e-02,1.29510727881444354103e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',105.0,1.77628294959548361478e+03,3.46975059879791672304e+02,3.51285001552348319364e-02,1.27744732614282180405e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',110.0,1.75078369348851833821e+03,3.32510896978155699342e+02,3.56645992810156187147e-02,1.36059916050293078226e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',115.0,1.78421341435519093462e+03,3.92186010294199888914e+02,5.02977378154856324954e-02,1.49814326528634550461e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',120.0,1.72234278020845340507e+03,3.71134174509178308191e+02,9.95231638686533415238e-02,1.82855175893424565236e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',125.0,1.79909099402301103512e+03,4.3144815509878554848e+02,1.24917732468521336386e-01,2.16906463029098328654e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',130.0,2.1086097963244192215e+03,6.55951389093526358907e+02,1.13231770209920590275e-01,2.44228346173206128932e-01,'measured',1);
INSERT INTO "velocities" VALUES(4,'wall',135.0,2.45885807866765480856e+03,8.39385247878322388742e+02,1.14102043791031171338e-01,2.63620749656165609398e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',40.0,2.46223580378098267826e+03,4.7137820555061857421e+01,1.72454955732015413616e-01,2.5010371935096131768e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',45.0,2.45890807722374938747e+03,2.80406059458457050936e+01,2.87050745270800433672e-02,1.98963307189278543196e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',50.0,2.45827673270200330077e+03,1.97526171544277779901e+01,7.82717566496504701945e-03,1.61702448089597633495e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',55.0,2.45948475222436945832e+03,1.80392384573505850653e+01,6.41869910267045540308e-02,1.54228404377753647302e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',60.0,2.45982720454075160887e+03,1.67939754566400694106e+01,8.77889821367050515732e-02,1.43540130537882976158e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',65.0,2.45969142082332973588e+03,1.63185769564623868173e+01,0.0784140892748697,1.38653593786695172873e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',70.0,2.45920051180524478688e+03,1.61358763257502744181e+01,5.71902514339361900397e-02,1.40201783675432567477e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',75.0,2.45924073624649599883e+03,1.60297390655830298555e+01,5.93492973206322105284e-02,1.44220379343382665293e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',80.0,2.45904395995886079621e+03,1.63992904328348707565e+01,4.70108743052755073676e-02,1.49332047208517726399e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',85.0,2.45905060676128596236e+03,1.6074768601908171917e+01,5.92135525246506588814e-02,0.15260114565504,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',90.0,2.45663572203447029096e+03,1.62027620956869746748e+01,-1.18745871361736199389e-02,1.56239602607063321482e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',95.0,2.45431151255666372881e+03,1.63105135558107079414e+01,-7.37322248495320131667e-02,1.55655080162157177792e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',100.0,2.45486442725985261857e+03,1.59566089535720294638e+01,-0.0247925642256952,1.52024772611416947309e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',105.0,2.4538193249933992774e+03,1.62371086874698526973e+01,-4.4637081394272026813e-02,1.45260206411780778967e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',110.0,2.45336799133533713752e+03,1.59436908675395780932e+01,-5.11378422096475659941e-02,1.07238629215912387171e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',115.0,2.45337784034285323283e+03,1.64596592182250702762e+01,-5.83344950306652343385e-02,1.0287695744579582191e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',120.0,2.45313925257007713304e+03,1.76318956478493120702e+01,-7.24082375135437494861e-02,1.08251633013268885874e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',125.0,2.45541463268850338862e+03,1.86786483570210144478e+01,0.0182317892207573,1.19875176537581715208e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',130.0,2.455776984629902472e+03,2.55192629003260940123e+01,9.56599594779117268217e-03,1.37943138846788826423e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H1',135.0,2.4568183581093253451e+03,40.7086533508375,1.25493313896329894419e-02,1.67842831076211340679e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',40.0,2.40467911673101707495e+03,7.16211926652313479735e+01,4.98573638370691796239e-02,1.30340714073210295342e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',45.0,2.40333546052804103974e+03,4.39347444546392793549e+01,-2.07475096258402658122e-02,1.1742642025057691002e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',50.0,2.40678222425610056239e+03,3.17291735874339835281e+01,7.97644140458020345363e-02,1.21601622321770436174e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',55.0,2.40549433850398281724e+03,2.89408322254119383387e+01,-1.70494476660176808024e-02,1.45662623806013913352e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',60.0,2.36918428086522953892e+03,2.65142295338386659855e+01,-1.53354885944062546698e+00,1.91640949949394595597e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',65.0,2.32766629162699746299e+03,2.54543541653439930882e+01,-3.22419533786850731615e+00,2.8851988298408859368e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',70.0,2.32180991759315747909e+03,2.49645403301730652847e+01,-3.39832357255777095517e+00,2.9676578745992415742e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',75.0,2.32499708537453079765e+03,2.46298382815650214179e+01,-3.18529417335825515422e+00,2.79694739636935363336e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',80.0,2.32580373451814966748e+03,2.50631576411762786445e+01,-3.10722280087316615748e+00,2.74859633844886153131e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',85.0,2.32368524381149109099e+03,2.45610730063801661069e+01,-3.19185297342358120786e+00,0.281799557737389,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',90.0,2.31711853949544411071e+03,2.47990348796848927284e+01,-3.47123130148856429144e+00,3.02585947937011323638e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',95.0,2.32167055077996064942e+03,2.49448711301295809059e+01,-3.2610503830430292993e+00,2.92038472386204894792e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',100.0,2.37361460138814481983e+03,2.43060133659777228838e+01,-1.04403121045935076693e+00,1.74722971563584961174e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',105.0,2.39748393047920899329e+03,2.49139233537000350784e+01,3.03387112857711471747e-02,1.45355529658467430564e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',110.0,2.39292282032116781923e+03,2.46749618012013023356e+01,-8.82980035384006711751e-02,0.0988732257586725,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',115.0,2.39001274153054782791e+03,2.57779596197391320795e+01,-1.82874281363731849836e-01,9.05630580846905897107e-02,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',120.0,2.3934496892276779362e+03,2.80832648932128385865e+01,-6.87329402275449474757e-02,1.0128444030170341561e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',125.0,2.39687608204656135051e+03,2.99825568510915623221e+01,3.94357954422774881209e-02,1.2252203436195260866e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',130.0,2.39868641576493155293e+03,40.2583271409682,0.0826085822256184,1.46984192277260783399e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H2',135.0,2.39948014336007463503e+03,6.22426117862284300485e+01,9.22165178769862592389e-02,1.68761314522815869532e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',40.0,2.35216829108621095661e+03,9.86805053422499725036e+01,-2.59974567666576561464e-02,1.93902099126215282653e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',45.0,2.35175205380759462059e+03,6.90367116539901672913e+01,-3.15015301040277861943e-02,1.70727815615156458539e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',50.0,2.3522765012268873762e+03,5.68014754261857177661e+01,-1.10657213767018092198e-02,1.5849142048888328893e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',55.0,2.35223951609327968986e+03,5.42144456670405574518e+01,-1.20271188025489195183e-03,1.64695520230224740076e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',60.0,2.35203346138409506238e+03,5.13266852869596519343e+01,-1.60990825004425630595e-05,1.57808469457327127383e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',65.0,2.35194297776142320806e+03,4.87292061044602320407e+01,0.0,1.51902858378554217466e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',70.0,2.35145722687037778088e+03,4.76810850191205659598e+01,0.0,1.480657425736499333e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',75.0,2.35026219712535066729e+03,4.74101874583834757012e+01,0.0,1.46697364359065191008e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',80.0,2.34815975427787770966e+03,4.79900509367801362268e+01,0.0,1.49356108195781239755e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',85.0,2.3461189787136218002e+03,4.769255589501439374e+01,0.0,1.52441852333034727484e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',90.0,2.34458995391495272995e+03,4.80584815240166705061e+01,-1.42511933465261364517e-04,1.5663806585196629606e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',95.0,2.34401682884443243889e+03,4.83559507176061345026e+01,-9.85257255092797379347e-03,1.59768183027801408124e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',100.0,2.34372123186258295396e+03,4.78524811913259782167e+01,-4.29243441358639898908e-02,1.60370746723152907131e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',105.0,2.3446442858452796827e+03,4.81556293684983103284e+01,-2.78022483523154839701e-02,1.55573659116114398903e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',110.0,2.34425951946703207788e+03,4.83099575536598706531e+01,-4.19527826899357414447e-02,1.25785908935410084552e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',115.0,2.34313016306981580783e+03,5.0450957579034948707e+01,-5.4867875117425857212e-02,1.20699400794587463625e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',120.0,2.34199914581592838654e+03,53.4588606812899,-0.0664479293083775,1.26781986871132401617e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',125.0,2.33941187461028721368e+03,5.50192167358592172394e+01,-1.53986731409672117365e-01,1.34785917470192362355e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',130.0,2.33655816463157316328e+03,6.46753453311199137925e+01,-2.56216908752260330572e-01,1.5119951888210120261e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'H3',135.0,2.33599687048337227687e+03,8.70312232873203441875e+01,-2.62237179559909883153e-01,1.75992461378037784447e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0);
INSERT INTO "velocities" VALUES(5,'wall',45.0,2.47920508060459951591e+03,7.34218319519279589242e+02,-0.0852084493871419,0.293207324993604,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',50.0,1.97096125195592662745e+03,5.24378994713813312939e+02,-9.84509186946924685912e-02,2.62412994493832207876e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',55.0,1.75647936110891873797e+03,332.34937846198,-9.20626856439454854807e-02,2.27853896354784257738e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',60.0,1.72959049414652122319e+03,2.95101360032183549723e+02,-2.68429710578055313874e-02,1.99775975134299343949e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',65.0,1.79884825729892213527e+03,3.41941419156643746637e+02,6.30047602052652422344e-03,1.81475899708804094823e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',70.0,1.95890869677790578871e+03,4.03684639835322911938e+02,-2.88759316075526406564e-02,1.64826370302053493155e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',75.0,1.90852120034892845986e+03,4.05971827145450390615e+02,-9.19240419578137846201e-02,1.52088890416339939104e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',80.0,1.75883839760789783212e+03,3.38015488153345813773e+02,-1.36820252831992839048e-01,1.41891374352128896152e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',85.0,1.77704391012966789274e+03,3.27310509036246571673e+02,-1.1147700859945874896e-01,1.3496880469147057302e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',90.0,1.82745915941213684166e+03,3.70301198128982946402e+02,-4.56512426067923193784e-02,1.28724095370051472286e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',95.0,1.91901908754334635884e+03,4.6053286751277829579e+02,-1.11707236484348548799e-02,1.24711287599123796243e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',100.0,1.93907928771509136828e+03,4.57091096153671458054e+02,-9.39940145716633423944e-04,1.26954667655096248291e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',105.0,1.77520212626042575717e+03,3.46764641793285477433e+02,-2.57403502906372594338e-02,1.33622747238898526012e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',110.0,1.74948002191516252426e+03,3.32264419254632912279e+02,-3.88241298206248863778e-02,1.44597062601718590046e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',115.0,1.78285362792194905521e+03,3.91888434366493243043e+02,-2.59526907549489926907e-02,1.60176594407175770795e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',120.0,1.72164732971772014031e+03,3.7098397116861286805e+02,0.0591048085293977,1.8039262641942360732e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',125.0,1.79921479179427251443e+03,4.31475637213532536417e+02,1.31807457170718400618e-01,2.02873520604917645382e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',130.0,2.109276102445187007e+03,6.56155414989916835116e+02,1.44866859459069630133e-01,2.23764168649667860577e-01,'measured',1);
INSERT INTO "velocities" VALUES(5,'wall',135.0,2.45983043142598080529e+03,8.39713199673323060744e+02,1.53692056778820251849e-01,2.41793381828583286985e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',40.0,2.45890228148766618694e+03,4.68754106740223761571e+01,3.68354869311859900449e-02,1.77486625394322694582e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',45.0,2.4595720746194597269e+03,2.78800759862902971511e+01,5.57165762098854600026e-02,1.55078180937129800343e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',50.0,2.46169624945962868881e+03,1.97947370869749192934e+01,1.46940252875360499729e-01,1.6486236034075760215e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',55.0,2.46326070757834077076e+03,1.86762072270253298711e+01,2.17811811130941279657e-01,2.46810524308345879962e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',60.0,2.4625818270739250693e+03,1.76026362309894111035e+01,1.99871683847119285815e-01,2.56230619382818436413e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',65.0,2460.94409783945,1.7124042532059362998e+01,1.29382242465991836866e-01,2.51770292980218690637e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',70.0,2.46165965885939885988e+03,1.69440280709192201413e+01,1.57245266660455129681e-01,2.5117481503038835422e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',75.0,2.46484632034279138677e+03,1.68593399084439816699e+01,2.87424202245478710437e-01,2.53222054333714863272e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',80.0,2.46456301584077800727e+03,1.71958102656170161992e+01,2.71555474900098126056e-01,2.54350339937356728636e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',85.0,2.46216637212924752023e+03,1.68167509104777899153e+01,1.85994608382245019129e-01,2.50336407584823783523e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',90.0,2.45903030538424263794e+03,1.69170529519593024758e+01,8.55879296468797789998e-02,2.5060017999825889845e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',95.0,2.45612291753076442536e+03,1.70190645372232225436e+01,1.83718311008718160337e-05,2.50520062456153214114e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',100.0,2.45353410538523439765e+03,1.66748225427416549848e+01,-0.0789703851653889,2.49828909591822800884e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',105.0,2.45386581422618155548e+03,1.68518927794453254875e+01,-4.27433608227389960632e-02,2.34178090766784585685e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',110.0,2.45487515547243174301e+03,1.66899500665666273842e+01,1.02631955146703646164e-02,2.26748167510127413004e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',115.0,2.45586758652444905231e+03,17.2418645358396,4.30886840580235741526e-02,2.31166243099557494611e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',120.0,2.45693678212447775871e+03,1.83857681531562242582e+01,8.22825256058035137129e-02,2.34970341382184616518e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',125.0,2.45381917144866838493e+03,1.93594999417999886759e+01,-4.67573209572691439461e-02,2.40987431446900879361e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',130.0,2.45282529243900580687e+03,2.60344296808924262624e+01,-1.10639322699945807926e-01,2.56171769673964377922e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H1',135.0,2.45567232963659034801e+03,4.1086674762635922776e+01,-3.41033764860942945063e-02,2.86262541921916524589e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',40.0,2.40096941382936211089e+03,7.16301011886487799546e+01,-1.04489735362334190682e-01,2.15689614219934405747e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',45.0,2.4014462760947048992e+03,4.4038645308957640621e+01,-9.93379729895660368299e-02,1.86642053420421422105e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',50.0,2.40817890742740792122e+03,3.19610421477290209671e+01,1.37841842629393696029e-01,1.95749954175282375734e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',55.0,2.4032639438292221711e+03,2.94542525399630115154e+01,-1.09754484177326805394e-01,2.75056198433875576103e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',60.0,2.33164563198348650987e+03,2.72302541398429696082e+01,-3.09370505575257137564e+00,3.74459783441780325041e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',65.0,2.23232909390771374095e+03,2.75144913536909641038e+01,-7.18796542669312188422e+00,5.95869760122556879622e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',70.0,2216.04406798661,2.7370307494210873501e+01,-7.79883814670367936372e+00,6.2787950263240077664e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',75.0,2.22201405025789972577e+03,2.69124167827382905211e+01,-7.4735886889383813525e+00,6.05450045359964272861e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',80.0,2224.16066820902,2.71987689439235111885e+01,-7.3416639239832,5.9665927073461411112e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',85.0,2.22257256467448087271e+03,2.68119971886000385552e+01,-7.4043559938803626963e+00,6.02078114885476911588e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',90.0,2.21718500294725026828e+03,2.722013099391956814e+01,-7.63435937209014880977e+00,6.26481112157759811864e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',95.0,2.23191070969556312774e+03,2.71192661358347102411e+01,-7.00114724621445638774e+00,0.597740224643169,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',100.0,2.32799721170980546949e+03,2.51641416803301467544e+01,-2.94581972601285491109e+00,3.77144331950699684963e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',105.0,2.39594380966036624158e+03,2.54623980366846183178e+01,-3.39198245928651331837e-02,2.65683620300568801297e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',110.0,2.40111277392698184494e+03,2.53126475552033518572e+01,2.53657113893712704566e-01,2.41112908238300088781e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',115.0,2.39602999366347694382e+03,2.63742535025139481765e+01,6.84318318617149756732e-02,2.37996417139374610849e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',120.0,2398.76672103521,2.8635843058920830372e+01,1.5326367324430822947e-01,2.42538295624757510582e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',125.0,2.4015881822618412116e+03,3.05076968509556252224e+01,2.36106724940521317535e-01,0.253463869142155,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',130.0,2.40179081391058616649e+03,4.06842343093726483988e+01,2.12136253059513890661e-01,2.72704362298794189545e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H2',135.0,2.40055545638597277505e+03,6.25653299998760203948e+01,1.3707226069716860195e-01,0.304217933684848,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',40.0,2.35655625042579686123e+03,98.9459098709008,1.60503594130845250731e-01,2.58450011345188301881e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',45.0,2.35430753357231833423e+03,6.91839403498714915468e+01,7.71270451473515805673e-02,2.17385406455292251592e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',50.0,2.35375349840111493899e+03,5.69284579803159829225e+01,5.17174477390414111255e-02,2.09576127378875237683e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',55.0,2.35297212742113742928e+03,5.4472028726921863039e+01,2.99421826613910369019e-02,2.72815864106892291829e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',60.0,2.35198853945085920719e+03,5.16229682615617804222e+01,-1.92601774399170366791e-03,2.83234236323751442654e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',65.0,2.35115778387782484062e+03,4.90485396318649904392e+01,-3.33849030789701295418e-02,2.87002613511592175044e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',70.0,2.35086556771435743946e+03,4.80309596844987254362e+01,-2.51613828760932634054e-02,2.90764398604915264012e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',75.0,2.35013872665817825685e+03,4.77908251484191524136e+01,-5.25347628547168099544e-03,2.95885021309752416218e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',80.0,2348.33536008342,4.84010345104422228228e+01,7.47844371415951059134e-03,3.05830686020095776633e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',85.0,2.3459090279493093477e+03,4.81549641556443361887e+01,-8.94885409551404720218e-03,3.232559623567529683e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',90.0,2.34353776853525050676e+03,48.628171359644,-4.50196077538045358323e-02,3.58446886995544888865e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',95.0,2.3404844895708033618e+03,49.0157465087754,-1.6053371117913384225e-01,3.93914896550653537143e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'H3',100.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',105.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',110.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',115.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',120.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',125.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',130.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'H3',135.0,NULL,NULL,NULL,NULL,'lost signal',1);
INSERT INTO "velocities" VALUES(6,'wall',40.0,NULL,NULL,NULL,NULL,'not measured',0);
INSERT INTO "velocities" VALUES(6,'wall',45.0,2.48378909189846854141e+03,735.570568398216,9.95324324687851813564e-02,2.71298207513774758403e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',50.0,1.97458331607194259053e+03,525.341393462005,8.51396088728639810483e-02,2.56344144951638541751e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',55.0,1.75907323876089844816e+03,3.32843120790224133997e+02,5.54761762368460864536e-02,2.41693174147903339088e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',60.0,1.73059312240053895948e+03,295.27874459452,3.11105805024025627858e-02,2.2895484820473424592e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',65.0,1.79905309862243120732e+03,3.41987546554855839533e+02,1.76885532892079311295e-02,2.19406139875676364781e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',70.0,1.95934848945253679633e+03,4.03783648709052386035e+02,-0.00643151236932038,2.1166291673177403676e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',75.0,1.90944900566582032299e+03,4.06176943104282827355e+02,-4.33548963505447915167e-02,2.0105377950603559034e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',80.0,1759.49980542052,338.148881793314,-9.92668952478625854496e-02,1.83977225556062135014e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',85.0,1.77736038140488199132e+03,3.27372758126661608465e+02,-9.36880006463414183315e-02,1.62520183766616865828e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',90.0,1.82823617698830184954e+03,3.70461418875457809468e+02,-3.15164123479982904996e-03,1.50761515400029466604e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',95.0,1.92044145692733786746e+03,4.60877005310628533145e+02,6.29406025113743439192e-02,1.5021425594362344813e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',100.0,1.94081105369714782679e+03,4.5750197390544394692e+02,8.83678934980203223403e-02,1.50362713201503656046e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',105.0,1.77657119684084864271e+03,3.47035172504161266711e+02,5.13617529917187454202e-02,1.57176831934163430126e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',110.0,1.75047328917869094767e+03,3.32458445903524136611e+02,1.79288266989763300784e-02,1.80605426640715410746e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',115.0,1.78331788209112392e+03,3.91997876322445222285e+02,8.04998254277933256162e-05,2.0951999440430385535e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',120.0,1.72070820172001936044e+03,3.70791169793728784035e+02,4.52434647508770382273e-03,2.37616663350725287884e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',125.0,1.79725641784361800995e+03,4.31015686668793819059e+02,2.28179556112539927426e-02,2.58745185337910077461e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',130.0,2.10679508955623668946e+03,6.55391756061732849063e+02,2.70725578252140053336e-02,2.72019197302005910632e-01,'measured',1);
INSERT INTO "velocities" VALUES(6,'wall',135.0,2.4567941953902623026e+03,8.38684265397815806829e+02,3.00696131143807221519e-02,2.8161099287764740362e-01,'measured',1);
CREATE TABLE zones (
	id INTEGER NOT NULL, 
	line_id INTEGER NOT NULL, 
	survey_id INTEGER NOT NULL, 
	number INTEGER NOT NULL, 
	level TEXT NOT NULL, 
	since DATETIME NOT NULL, 
	standing BOOLEAN NOT NULL, 
	near_m DOUBLE, 
	far_m DOUBLE, 
	distance_sigma_m DOUBLE, 
	distance_from TEXT NOT NULL, 
	corroborated BOOLEAN, 
	electrical_date DATETIME, 
	peak_m DOUBLE NOT NULL, 
	change_pct DOUBLE NOT NULL, 
	change_sigma_pct DOUBLE NOT NULL, 
	rate_pct_per_year DOUBLE, 
	rate_sigma_pct_per_year DOUBLE, 
	next_level TEXT, 
	next_level_date DATETIME, 
	interval TEXT NOT NULL, 
	from_m DOUBLE NOT NULL, 
	to_m DOUBLE NOT NULL, next_level_earliest DATETIME, next_level_latest DATETIME, one_step BOOLEAN, open_ends TEXT, 
	CONSTRAINT pk_zones PRIMARY KEY (id), 
	CONSTRAINT fk_zones_line_id FOREIGN KEY(line_id) REFERENCES lines (id), 
	CONSTRAINT fk_zones_survey_id FOREIGN KEY(survey_id) REFERENCES surveys (id)
);
INSERT INTO "zones" VALUES(1,1,5,1,'watch','2025-03-15 00:00:00.000000',0,1.97925526544102226012e+01,3.80753783919585870876e+01,1.58873356356469014327e-01,'boreholes',1,'2025-04-20 00:00:00.000000',90.0,-3.47123130148856429144e+00,3.02585947937011323638e-01,-2.13383451083771937808e+01,5.14122994286894741122e+00,'warning','2025-04-10 04:01:59.056052','H2',60.0,95.0,'2025-03-20 05:39:59.181539','2025-04-26 08:14:40.644921',0,NULL);
INSERT INTO "zones" VALUES(2,1,6,1,'warning','2025-03-15 00:00:00.000000',1,2.00023350657399419101e+01,3.79073713601062678435e+01,8.8313406856006984591e-02,'boreholes',1,'2025-04-20 00:00:00.000000',70.0,-7.79883814670367936372e+00,6.2787950263240077664e-01,-4.01547076072147746117e+01,6.47531485935292216993e+00,'critical','2025-05-05 00:31:33.938740','H2',60.0,100.0,'2025-04-19 16:50:14.757343','2025-05-17 14:14:30.975187',0,NULL);
CREATE INDEX ix_alerts_line_id ON alerts (line_id);
CREATE INDEX ix_alerts_state ON alerts (state);
CREATE INDEX ix_declines_line_id ON declines (line_id);
CREATE INDEX ix_deliveries_line_id ON deliveries (line_id);
CREATE INDEX ix_deliveries_sha256 ON deliveries (sha256);
CREATE INDEX ix_deliveries_status ON deliveries (status);
CREATE INDEX ix_losses_line_id ON losses (line_id);
CREATE INDEX ix_surveys_status ON surveys (status);
CREATE INDEX ix_alert_events_alert_id ON alert_events (alert_id);
CREATE INDEX ix_decisions_survey_id ON decisions (survey_id);
CREATE INDEX ix_survey_deliveries_delivery_id ON survey_deliveries (delivery_id);
CREATE INDEX ix_zones_line_id_standing ON zones (line_id, standing);
CREATE INDEX ix_zones_survey_id ON zones (survey_id);
CREATE INDEX ix_record_changes_line_id ON record_changes (line_id);
CREATE INDEX ix_outbox_alert_id ON outbox (alert_id);
CREATE INDEX ix_outbox_state ON outbox (state);
CREATE INDEX ix_retirements_line_id ON retirements (line_id);
CREATE INDEX ix_events_line_id ON events (line_id);
CREATE INDEX ix_rises_line_id ON rises (line_id);
COMMIT;