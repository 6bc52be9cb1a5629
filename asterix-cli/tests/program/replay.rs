//! `asterix replay`, to a socket of the test's. Times are checked only for not being too short, or endless.

use std::io::Write;
use std::time::{Duration, Instant, SystemTime, UNIX_EPOCH};

use crate::running::*;
use crate::support::*;

/// Replays `file`, and gives the run, its datagrams and its seconds.
fn replay(flags: &str, file: &[u8]) -> (Run, Vec<Vec<u8>>, f64) {
    let (receiver, mut input) = (socket(), tempfile::NamedTempFile::new().unwrap());
    input.write_all(file).unwrap();
    let start = Instant::now();
    let run =
        run(&format!("replay {} -o udp://{} {flags}", input.path().display(), receiver.local_addr().unwrap()), []);
    let (seconds, mut buffer) = (start.elapsed().as_secs_f64(), vec![0; 1 << 16]);
    receiver.set_read_timeout(Some(Duration::from_millis(100))).unwrap();
    let datagrams: Vec<_> =
        std::iter::from_fn(|| receiver.recv(&mut buffer).ok().map(|len| buffer[..len].to_vec())).collect();
    assert!(run.status == 2 || run.stderr.contains(&format!("sent {} datagram", datagrams.len())), "{run:?}");
    (run, datagrams, seconds)
}

fn capture(payloads: &[Vec<u8>]) -> Vec<u8> {
    pcap(RAW_IP, &payloads.iter().map(|payload| packet(payload)).collect::<Vec<_>>())
}

/// A status report at a time of day.
fn status_at(seconds: u32) -> Vec<u8> {
    hex(&STATUS.replace("400000", &format!("{:06X}", seconds * 128)))
}

fn oradis(milliseconds: u32, blocks: &[u8]) -> Vec<u8> {
    [&(blocks.len() as u16 + 6).to_be_bytes()[..], &milliseconds.to_be_bytes(), blocks].concat()
}

#[test]
fn the_datagrams_of_a_capture_are_kept_with_their_damage() {
    let payloads = [feed(), hex(STATUS), hex("C70004 80 190003"), [hex(TARGET), hex("190005 8001 FF")].concat()];
    let (run, datagrams, _) = replay("", &capture(&payloads));
    assert_eq!((run.status, datagrams), (1, payloads.into()));
}

#[test]
fn filters_cut_records_out_of_their_datagrams() {
    let file = capture(&[[hex("190009 800102 800109"), hex(TARGET)].concat(), hex(STATUS), feed()]);
    assert_eq!(replay("--source 1/9,1/3", &file).1, [[hex("190006 800109"), hex(TARGET)].concat(), hex(TARGET)]);
    assert_eq!(replay("--category 20", &file).1, [hex(TARGET), hex(TARGET)]);
    assert_eq!(replay("--count 1", &file).1, [hex("190006 800102")]);
}

#[test]
fn what_a_sender_puts_around_its_blocks_is_kept_unless_bare() {
    type Wrap = fn(&[u8]) -> Vec<u8>;
    let wrappers: [Wrap; 2] = [|blocks| [b"HEAD", blocks, b"!"].concat(), |blocks| oradis(5, blocks)];
    for wrap in wrappers {
        let file = capture(&vec![wrap(&feed()); 5]);
        assert_eq!(replay("", &file).1, vec![wrap(&feed()); 5]);
        assert_eq!(replay("--category 20", &file).1, vec![wrap(&hex(TARGET)); 5]);
        assert_eq!(replay("--bare", &file).1, vec![feed(); 5]);
    }
}

#[test]
fn a_capture_sets_the_pace() {
    let mut file = capture(&[hex(STATUS), hex(STATUS)]);
    let second_packet = 24 + 16 + packet(&hex(STATUS)).len();
    file[second_packet] += 2;
    assert!(replay("--speed 4", &file).2 >= 0.5);
}

#[test]
fn a_recorder_sets_the_pace_across_midnight() {
    let (run, datagrams, seconds) = replay("", &[86_399_700, 0, 300].map(|time| oradis(time, &feed())).concat());
    assert_eq!((run.stderr.as_str(), datagrams), ("asterix: sent 3 datagrams\n", vec![feed(); 3]));
    assert!(seconds >= 0.6);
}

#[test]
fn else_the_records_do() {
    let blocks = [86_397, 86_399, 2].map(status_at);
    let (run, datagrams, seconds) = replay("--speed 10", &blocks.concat());
    assert_eq!((run.stderr.as_str(), datagrams), ("asterix: sent 3 datagrams\n", blocks.into()));
    assert!(seconds >= 0.5);
}

#[test]
fn gaps_and_times_that_run_backwards_do_not_stall_it() {
    let (run, datagrams, _) = replay("--max-gap 0.1", &[100, 10_000, 50, 50].map(status_at).concat());
    run.ends(0, "a pause of 9900.0 s in the recording is cut to 0.1 s").ends(0, "runs back by 9950.0 s");
    assert_eq!(datagrams.len(), 4);
}

#[test]
fn a_loop_ends_after_its_passes_or_its_count() {
    let pass = [hex(STATUS), hex(TARGET)];
    let cycle = |count| pass.iter().cycle().take(count).cloned().collect::<Vec<_>>();
    assert_eq!(replay("--loop=3 --speed max", &feed()).1, cycle(6));
    assert_eq!(replay("--loop --speed max --count 7", &feed()).1, cycle(7));
    assert_eq!(replay("--loop --category 48", &feed()).1, cycle(0));
    assert!(replay("--loop=10 --speed max --rate 50", &feed()).2 >= 0.36);
}

#[cfg(unix)]
#[test]
fn ctrl_c_ends_a_wait() {
    let (receiver, mut input) = (socket(), tempfile::NamedTempFile::new().unwrap());
    input.write_all(&[0, 10_000].map(status_at).concat()).unwrap();
    let (path, address) = (input.path().display(), receiver.local_addr().unwrap());
    let mut program = Running::start(&format!("replay {path} -o udp://{address} --max-gap 10000 --loop"));
    receiver.recv(&mut [0; 100]).unwrap();
    program.signal("INT");
    assert_eq!((program.finish().1, program.says("sent").as_str()), (Some(0), "asterix: sent 1 datagram"));
}

#[test]
fn a_mistake_is_explained() {
    let receiver = socket();
    let to = format!("-o udp://{}", receiver.local_addr().unwrap());
    run("replay", []).ends(2, "--output");
    run("replay -o file", []).ends(2, "udp://ADDRESS:PORT");
    run(&format!("replay {to} --speed 0"), []).ends(2, "above 0");
    run(&format!("replay {to} --max-gap nan"), []).ends(2, "number of seconds");
    run(&format!("replay {to} --loop"), []).ends(2, "--loop needs files");
    run(&format!("replay udp://127.0.0.1:0 {to}"), []).ends(2, "not udp://");
}

/// The seconds in the 24 bits at `at`, after the time of day at which `start` was.
fn seconds_after(start: SystemTime, datagram: &[u8], at: usize) -> f64 {
    let seconds = f64::from(u32::from_be_bytes([0, datagram[at], datagram[at + 1], datagram[at + 2]])) / 128.0;
    (seconds - start.duration_since(UNIX_EPOCH).unwrap().as_secs_f64() + 43_200.0).rem_euclid(86_400.0) - 43_200.0
}

#[test]
fn retimed_records_are_of_the_present_and_go_on_in_a_loop() {
    let (file, start) = ([status_at(86_399), status_at(0)].concat(), SystemTime::now());
    let (_, datagrams, seconds) = replay("--retime --loop=2", &file);
    let times: Vec<_> = datagrams.iter().map(|datagram| seconds_after(start, datagram, 8)).collect();
    assert!(times[0] > -0.01 && times[3] < seconds + 1.0 && times[2] > times[1], "{times:?}");
    assert!([times[1] - times[0], times[3] - times[2]].iter().all(|step| (step - 1.0).abs() < 0.001), "{times:?}");
    // Only the time differs, and by whole seconds.
    assert!(datagrams.iter().all(|sent| sent[..8] == file[..8] && sent[10] % 128 == 0 && sent[11] == file[11]));
}

#[test]
fn retiming_moves_truncated_times_too_and_no_duration() {
    let lines = [
        r#"{"cat":2,"items":{"010":{"SAC":1,"SIC":2},"000":2,"030":5119}}"#,
        r#"{"cat":1,"items":{"010":{"SAC":1,"SIC":2},"020":{"TYP":0,"SIM":0,"SSRPSR":2,"ANT":0,"SPI":0,"RAB":0},"141":1}}"#,
        r#"{"cat":4,"items":{"010":{"SAC":1,"SIC":3},"020":40000,"070":{"TC":30}}}"#,
    ];
    let blocks = run("encode", lines.join("\n")).quiet().stdout;
    let start = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().as_secs_f64();
    let sent = run("decode", replay("--retime --speed 2", &capture(&[blocks])).1.concat()).lines();
    let seconds = |line: usize, item: &str| sent[line]["items"][item].as_f64().unwrap();
    // The plot is 2 s after the sector, which at twice the speed is 1 s.
    assert_eq!(seconds(1, "141"), (seconds(0, "030") + 1.0) % 86_400.0 % 512.0);
    assert_eq!((seconds(2, "020"), &sent[2]["items"]["070"]["TC"]), (seconds(0, "030"), &serde_json::json!(30.0)));
    assert!((seconds(0, "030") - start + 1.0).rem_euclid(86_400.0) < 3600.0);
}
