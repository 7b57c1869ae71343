// Plays the clique lab in the one-file page, frame by frame, and writes it as a GIF.

import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

import { chromium } from "@playwright/test";
import gifenc from "gifenc";
import { PNG } from "pngjs";

const STEPS = 4;
const FRAME_MILLISECONDS = 70;
const FRAMES_A_STEP = 10;
const PAUSE_MILLISECONDS = 1_300;
/** The index of a pixel that the frame before already shows. */
const UNCHANGED = 127;

interface Frame {
  image: PNG;
  delay: number;
}

async function record(file: string): Promise<Frame[]> {
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM });
  const page = await browser.newPage({ viewport: { width: 1080, height: 640 } });
  await page.clock.install();
  await page.goto(`${pathToFileURL(file).href}#view=lab&time=0&embed`);
  await page.getByTestId("graph").first().waitFor();
  await page.clock.pauseAt(Date.now() + 60_000);
  const shot = async (delay: number) => ({ image: PNG.sync.read(await page.screenshot({ animations: "disabled" })), delay });
  const frames = [await shot(PAUSE_MILLISECONDS)];
  for (let step = 0; step < STEPS; step++) {
    await page.keyboard.press("ArrowRight");
    for (let frame = 1; frame <= FRAMES_A_STEP; frame++) {
      await page.clock.runFor(FRAME_MILLISECONDS);
      frames.push(await shot(frame === FRAMES_A_STEP ? PAUSE_MILLISECONDS : FRAME_MILLISECONDS));
    }
  }
  await browser.close();
  return frames;
}

function encode(frames: Frame[]): Uint8Array {
  const stills = frames.filter(({ delay }) => delay === PAUSE_MILLISECONDS).map(({ image }) => image.data);
  const palette = gifenc.quantize(new Uint8Array(Buffer.concat(stills)), UNCHANGED);
  const gif = gifenc.GIFEncoder();
  let shown: Uint8Array | undefined;
  for (const { image, delay } of frames) {
    const indices = gifenc.applyPalette(new Uint8Array(image.data), palette);
    const changes = indices.map((index, pixel) => (index === shown?.[pixel] ? UNCHANGED : index));
    const colours = shown ? {} : { palette: Array.from({ length: UNCHANGED + 1 }, (_, index) => palette[index] ?? [0, 0, 0]) };
    gif.writeFrame(changes, image.width, image.height, { ...colours, delay, transparent: true, transparentIndex: UNCHANGED, dispose: 1 });
    shown = indices;
  }
  gif.finish();
  return gif.bytes();
}

const [source = "site/peelcut.html", target = "docs/clique.gif"] = process.argv.slice(2);
writeFileSync(target, encode(await record(source)));
